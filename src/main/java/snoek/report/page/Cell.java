package snoek.report.page;

/**
 * A cell of a table.
 *
 * @param note smaller text that follows, such as a standard error
 * @param style its classes in the style sheet
 * @param value the number that it is sorted by; NaN for words
 */
public record Cell(String text, String note, String style, double value) {

    static Cell words(String text) {
        return words(text, "");
    }

    static Cell words(String text, String note) {
        return new Cell(text, note, "words", Double.NaN);
    }

    /** The head of a column of numbers. */
    static Cell heading(String text, String note) {
        return new Cell(text, note, "", Double.NaN);
    }

    static Cell number(String text, double value) {
        return new Cell(text, "", "", value);
    }

    static Cell number(Digits digits, double value) {
        return new Cell(digits.value(), digits.error().isEmpty() ? "" : "± " + digits.error(), "", value);
    }

    Cell styled(String more) {
        return new Cell(text, note, (style + " " + more).strip(), value);
    }

    /** The value for an attribute, which is left out when this is empty. */
    public String sortKey() {
        return Double.isFinite(value) ? Double.toString(value) : "";
    }
}
