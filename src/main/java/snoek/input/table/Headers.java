package snoek.input.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import snoek.input.Text;

/** What the words at the top of a column mean. */
final class Headers {
    static final Set<String> YEAR = words(
            "year years yr yrs yy yyyy fishingyear calendaryear surveyyear fishyear yearc jaar jahr annee ano anio anno");
    /** Words for the year only in a table that has none of the others. */
    static final Set<String> PERHAPS_YEAR = words("y season time date");

    static final Set<String> MONTH = words("month months mon mo mth mnth maand monat mois mes");
    static final Set<String> AGE = words("age ages ageclass agegroup edad idade alter");
    static final Set<String> LENGTH =
            words("length lengths len lengthclass lengthbin lbin bin size lengthcm lengthmm talla");
    static final Set<String> FROM =
            words("from lower low min start lengthfrom fromlength lowerlength lengthlower minlength lmin l1");
    static final Set<String> TO =
            words("to upper high max end lengthto tolength upperlength lengthupper maxlength lmax l2");
    static final Set<String> CATCH =
            words("catch catches landings landing yield removals totalcatch tonnes tons caton");
    static final Set<String> INDEX =
            words("index indices cpue lpue biomass abundance estimate est obs observed observation");
    static final Set<String> NUMBER =
            words("number numbers num no n count counts freq frequency proportion prop p catch");
    static final Set<String> VALUE = words("value values data");
    static final Set<String> TOTAL = words("total totals grandtotal sum mean average all");

    private static final int MOST_LISTED = 30;
    /** R turns the header Catch (t) into Catch..t. */
    private static final Pattern BRACKETS =
            Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+\\]|(?<=\\p{L})\\.\\.\\p{L}+\\.$");

    private static final Pattern ROW_NAMES =
            Pattern.compile("(?i)|#|x(\\.[0-9]+)?|\\.\\.\\.[0-9]+|unnamed: ?[0-9]+|row[ ._]?names?");
    private static final Pattern YEAR_LABEL = Pattern.compile("(?i)(?:x|y|yr|year)?[ _.]?([0-9]{4})(?:\\.0+)?");

    private Headers() {}

    static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }

    /** Only the letters and digits, in lower case and without accents. */
    static String key(String header) {
        StringBuilder key = new StringBuilder();
        boolean ascii = true;
        for (int i = 0; i < header.length(); i++) {
            ascii &= header.charAt(i) < 128;
        }
        String letters = (ascii ? header : Normalizer.normalize(header, Normalizer.Form.NFKD)).toLowerCase(Locale.ROOT);
        for (int i = 0; i < letters.length(); i++) {
            if (Character.isLetterOrDigit(letters.charAt(i))) {
                key.append(letters.charAt(i));
            }
        }
        return key.toString();
    }

    static String withoutUnit(String header) {
        return BRACKETS.matcher(header).replaceAll("").strip();
    }

    static String unit(Cell header) {
        Matcher brackets = BRACKETS.matcher(header.text());
        return brackets.find() ? brackets.group().replaceAll("[()\\[\\].]", "").strip() : "";
    }

    /** The key without a unit in brackets. */
    static String word(Cell header) {
        return key(withoutUnit(header.text()));
    }

    static boolean is(Cell header, Set<String> words) {
        return words.contains(word(header));
    }

    /** Empty, or what R and pandas put over a column that had no name. */
    static boolean isUnnamed(Cell header) {
        return ROW_NAMES.matcher(header.text()).matches();
    }

    /** Only for telling layouts apart: a column headed year may hold any. */
    static boolean isLikelyYear(int number) {
        return number >= 1700 && number <= 2300;
    }

    /** The year of a cell such as 1990 or X1990, or nothing. */
    static Optional<String> year(Cell cell) {
        Matcher label = YEAR_LABEL.matcher(cell.text());
        return label.matches() && isLikelyYear(Integer.parseInt(label.group(1)))
                ? Optional.of(label.group(1))
                : Optional.empty();
    }

    static boolean isYear(Cell cell) {
        return year(cell).isPresent();
    }

    static boolean hasDigit(Cell cell) {
        return withoutUnit(cell.text()).chars().anyMatch(Character::isDigit);
    }

    static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Text::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and more" : "");
    }
}
