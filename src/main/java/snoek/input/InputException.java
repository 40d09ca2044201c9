package snoek.input;

import java.util.List;

/** Bad input: every mistake that was found, each a line for the user. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] mistakes;

    public InputException(List<String> mistakes) {
        super(String.join("\n", mistakes));
        this.mistakes = mistakes.toArray(String[]::new);
    }

    public InputException(String mistake) {
        this(List.of(mistake));
    }

    public List<String> mistakes() {
        return List.of(mistakes);
    }
}
