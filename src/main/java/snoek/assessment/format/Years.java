package snoek.assessment.format;

/** The years of a model's catches. Where they couldn't be read, nothing is checked against them. */
record Years(int first, int last, boolean known) {
    static final Years UNKNOWN = new Years(0, 0, false);

    int current() {
        return last + 1;
    }
}
