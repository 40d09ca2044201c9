package snoek.simulation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The statistics of {@code risk.csv}, each with the words that reports explain it in. */
public enum Statistic {
    MEAN_CATCH("Mean catch", "The mean yearly catch.", Need.CATCH),
    MIN_CATCH("Lowest catch", "The lowest catch of any one year.", Need.CATCH),
    AAV(
            "Yearly change in catch",
            "The mean change in catch from one year to the next, as a share of the catch.",
            Need.CATCH),
    END_DEPLETION(
            "Final biomass over unfished",
            "Spawning biomass at the end, as a share of its unfished level.",
            Need.EQUILIBRIA),
    MIN_DEPLETION(
            "Lowest biomass over unfished",
            "The lowest spawning biomass of any year, the end included, as a share of its unfished level.",
            Need.EQUILIBRIA),
    END_OVER_BMSY(
            "Final biomass over MSY level",
            "Spawning biomass at the end, over the level that gives the largest sustainable yield (MSY).",
            Need.EQUILIBRIA),
    P_BELOW_LIMIT(
            "Years below the limit",
            "The share of years with spawning biomass below the limit (ICES Prob1).",
            Need.LIMIT),
    P_EVER_BELOW_LIMIT(
            "Risk of ever falling below the limit",
            "The chance that spawning biomass is below the limit in at least one year (ICES Prob2).",
            Need.LIMIT),
    P_BELOW_LIMIT_WORST_YEAR(
            "Risk in the worst year",
            "The chance of being below the limit, in the year when that chance is highest (ICES Prob3).",
            Need.LIMIT),
    P_KOBE_GREEN(
            "Years in the green",
            "The share of years with biomass at or above the MSY level, and fishing at or below the MSY rate.",
            Need.EQUILIBRIA),
    P_OVERFISHING("Years of overfishing", "The share of years with fishing above the MSY rate.", Need.EQUILIBRIA),
    P_DECLINE(
            "Risk of decline", "The chance that spawning biomass is lower at the end than at the start.", Need.BIOMASS),
    P_END_ABOVE_BMSY(
            "Chance of ending above the MSY level",
            "The chance that spawning biomass at the end is at or above the MSY level.",
            Need.EQUILIBRIA),
    P_END_BELOW_REFERENCE_YEAR(
            "Risk of ending below the reference year",
            "The chance that total biomass at the end is below that of the reference year.",
            Need.REFERENCE_YEAR),
    EXPLOITABLE_OVER_01(
            "Exploitable biomass over F0.1 level",
            "Exploitable biomass in the last year, over its equilibrium at F0.1.",
            Need.EQUILIBRIA),
    P_EXPLOITABLE_BELOW_MSY(
            "Risk of exploitable biomass below MSY level",
            "The chance that exploitable biomass in the last year is below its level at MSY.",
            Need.EQUILIBRIA),
    P_EXPLOITABLE_BELOW_01(
            "Risk of exploitable biomass below F0.1 level",
            "The chance that exploitable biomass in the last year is below its level at F0.1.",
            Need.EQUILIBRIA),
    P_EXPLOITABLE_DECLINE(
            "Risk of exploitable biomass declining",
            "The chance that exploitable biomass is lower in the last year than in the first.",
            Need.BIOMASS),
    P_SHORTFALL(
            "Years of shortfall",
            "The share of years in which too few fish are left to take the whole catch.",
            Need.CATCH),
    P_EXCEPTIONAL(
            "Years of exceptional circumstances",
            "The share of years whose TAC was set under exceptional circumstances.",
            Need.CATCH),
    P_RULE_FAILED(
            "Years in which the rule failed",
            "The share of years in which the rule or its assessment gave no TAC, so that the last one stood.",
            Need.CATCH);

    /** What a scenario and its model must have for a statistic to exist. */
    public enum Need {
        /** Nothing, and it is also given for all stocks together. */
        CATCH,
        BIOMASS,
        EQUILIBRIA,
        LIMIT,
        REFERENCE_YEAR
    }

    private final String title;
    private final String meaning;
    private final Need need;

    Statistic(String title, String meaning, Need need) {
        this.title = title;
        this.meaning = meaning;
        this.need = need;
    }

    public static Optional<Statistic> named(String word) {
        return Stream.of(values())
                .filter(statistic -> statistic.word().equals(word))
                .findFirst();
    }

    public static List<String> words() {
        return Stream.of(values()).map(Statistic::word).toList();
    }

    /** As files write it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    public Need need() {
        return need;
    }

    /** A probability has no quantiles. */
    public boolean isProbability() {
        return name().startsWith("P_");
    }
}
