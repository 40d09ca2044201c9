package snoek.input;

/** Where something was written. Line 0 means the file or flag as a whole. */
public record Location(String file, int line) {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
