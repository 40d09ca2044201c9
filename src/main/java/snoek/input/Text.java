package snoek.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.IntStream;

/** Turns a user's bytes into text, and suggests what a mistyped word meant. */
public final class Text {
    private static final int LONGEST_QUOTED = 60;

    private Text() {}

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252. */
    public static String decode(byte[] bytes) {
        String text;
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (bytes.length >= 2 && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0))) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            text = utf8OrWindows(bytes);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** One stray byte in a UTF-8 file mustn't garble the rest of it. */
    private static String utf8OrWindows(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        String windows = "";
        while (utf8.decode(in, out, true).isError()) {
            windows = windows.isEmpty() ? new String(bytes, Charset.forName("windows-1252")) : windows;
            out.put(windows.charAt(in.position()));
            in.get();
        }
        return out.flip().toString();
    }

    /** Whether {@link #decode} had to guess at a code page. */
    static boolean needsCodePage(byte[] bytes) {
        boolean utf16 =
                bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] < 0 && bytes[0] + bytes[1] == -3));
        return !utf16
                && StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                        .isError();
    }

    /** A user's words as they stand in a message: quoted, short, and on one line. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    /** The end of a message about an unknown word: the nearest right one, or else all of them. */
    public static String suggest(String word, Collection<String> choices) {
        if (choices.isEmpty()) {
            return "there are none";
        }
        String typed =
                word.substring(0, Math.min(word.length(), LONGEST_QUOTED)).toLowerCase(Locale.ROOT);
        String nearest = Collections.min(choices, Comparator.comparingInt(choice -> distance(typed, choice)));
        boolean near = distance(typed, nearest) <= Math.max(2, nearest.length() / 3);
        return near
                ? "did you mean " + quoted(nearest) + "?"
                : "the nearest is " + quoted(nearest) + "; choose from " + String.join(", ", choices);
    }

    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }

    /** A number as short as it can be written, to ten significant digits, the same in every locale. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        if (size >= 1e-6 && size < 1e9) {
            return ordinary(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
        return size == 0 || (size >= 1e9 && size < 1e15) ? rounded.toPlainString() : rounded.toString();
    }

    /** Most numbers of a result come here, so they are spared the slow search for their shortest exact digits. */
    private static String ordinary(double value) {
        int decimals = 0;
        double scale = 1;
        while (Math.abs(value) * scale < 1e9) {
            scale *= 10;
            decimals++;
        }
        long digits = Math.round(Math.abs(value) * scale);
        while (decimals > 0 && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        char[] text = new char[20];
        int start = text.length;
        for (int place = 0; digits > 0 || place <= decimals; place++) {
            if (place == decimals && place > 0) {
                text[--start] = '.';
            }
            text[--start] = (char) ('0' + digits % 10);
            digits /= 10;
        }
        if (value < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start);
    }

    /** A number for a reader, to so many significant digits. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? number(
                        BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue())
                : "-";
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
