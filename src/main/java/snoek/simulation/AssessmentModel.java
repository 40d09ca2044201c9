package snoek.simulation;

import java.util.HashMap;
import java.util.Map;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.spec.ModelSpec;

/** A model that rules refit, with the fit to the real data that every replicate's first refit starts from. */
public final class AssessmentModel {
    private final ModelSpec spec;
    private final Map<Integer, Fit> fitsByLag = new HashMap<>();

    public AssessmentModel(ModelSpec spec) {
        this.spec = spec;
    }

    public ModelSpec spec() {
        return spec;
    }

    /** The fit to what a data lag leaves of the real data. It is made once, by whichever thread first needs it. */
    public synchronized Fit fit(int lag) {
        return fitsByLag.computeIfAbsent(
                lag,
                years -> years == 0
                        ? Fitter.fit(spec)
                        : Fitter.fit(spec.endingIn(spec.lastCatchYear() - years), Fitter.fit(spec)));
    }
}
