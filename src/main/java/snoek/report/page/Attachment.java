package snoek.report.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** A table inside the page, compressed, for the charts to be drawn from and for the reader to download. */
public final class Attachment {
    private final String name;
    private final byte[] csv;
    private final boolean whole;

    private Attachment(String name, byte[] csv, boolean whole) {
        this.name = name;
        this.csv = csv;
        this.whole = whole;
    }

    static Attachment whole(Results results, String name) throws IOException {
        return new Attachment(name, Files.readAllBytes(results.file(name)), true);
    }

    static Attachment part(Results results, String name, Predicate<Rows> kept) throws IOException {
        StringBuilder csv = new StringBuilder();
        boolean whole = true;
        try (Rows rows = results.rows(name)) {
            csv.append(rows.written()).append('\n');
            while (rows.next()) {
                if (kept.test(rows)) {
                    csv.append(rows.written()).append('\n');
                } else {
                    whole = false;
                }
            }
        }
        return new Attachment(name, csv.toString().getBytes(StandardCharsets.UTF_8), whole);
    }

    /** A table that is worked out for the page, and is no file of the result. */
    static Attachment derived(String name, String csv) {
        return new Attachment(name, csv.getBytes(StandardCharsets.UTF_8), true);
    }

    public String name() {
        return name;
    }

    int size() {
        return csv.length;
    }

    /** Whether it has every row of its file. */
    public boolean isWhole() {
        return whole;
    }

    void writeTo(OutputStream out) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream packing = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            packing.write(csv);
        } finally {
            deflater.end();
        }
        Assets.write("<script type=\"application/zlib\" data-table=\"" + name + "\">", out);
        out.write(Base64.getEncoder().encode(packed.toByteArray()));
        Assets.write("</script>\n", out);
    }
}
