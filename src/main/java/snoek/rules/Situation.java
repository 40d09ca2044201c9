package snoek.rules;

import java.util.List;

/** What a manager knows at the start of a year. Only snoek implements this, so it may gain methods. */
public interface Situation {

    /** {@return the year that the TAC is for} */
    int year();

    /** {@return last year's TAC} */
    double lastTac();

    /** {@return the catches of all fleets together, up to last year} */
    Series catches();

    /** {@return the TACs, from the one before the first projected year up to last year's} */
    Series tacs();

    /** {@return the names of the model's indices and compositions} */
    List<String> seriesNames();

    /**
     * Gives an index, or a composition's mean length, without the years that the data lag hides.
     *
     * @param name its name in the model file
     * @return its values
     * @throws IllegalArgumentException if there is no such series
     */
    Series observations(String name);

    /** {@return whether the rule file gives an assessment} */
    boolean assessed();

    /**
     * Gives this year's assessment.
     *
     * @return its estimates
     * @throws IllegalStateException if the rule file gives none
     */
    Assessment assessment();

    /**
     * Shows a step of the rule's working in {@code snoek advise} and {@code snoek run --trace}; otherwise does nothing.
     *
     * @param step its name
     * @param value its value
     */
    void explain(String step, double value);
}
