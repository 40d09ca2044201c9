import java.util.Map;
import snoek.rules.HarvestRule;
import snoek.rules.Situation;

/** Moves the TAC with the five-year trend of the summer survey. */
public final class SurveyTrend implements HarvestRule {
    private final double gain;

    public SurveyTrend(Map<String, Double> parameters) {
        this.gain = parameters.getOrDefault("gain", 1.0);
    }

    @Override
    public double tac(Situation situation) {
        double slope = situation.observations("summer_survey").slope(5);
        situation.explain("slope", slope);
        return situation.lastTac() * (1 + gain * slope);
    }
}
