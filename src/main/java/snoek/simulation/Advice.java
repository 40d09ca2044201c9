package snoek.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.spec.ModelSpec;
import snoek.rules.kinds.RuleSource;
import snoek.rules.plan.Procedure;

/**
 * The coming year's TAC from the real data, by the same code as in the loop.
 *
 * @param fit the assessment, where the procedure has one or the catches need it
 * @param failure why the rule gave no TAC, so that the last one stands; null if it gave one
 */
public record Advice(
        int year,
        double tac,
        List<Trace.Step> steps,
        @Nullable Fit fit,
        @Nullable String failure) {

    /** One year ahead, with no simulated observation. */
    public static Projection realData(double lastTac) {
        return new Projection(1, lastTac, 0, 0, Integer.MAX_VALUE, List.of(), Map.of(), 1, 0, Map.of());
    }

    /** The truth is not known, so every method of assessment is a fit: of the procedure's own model, or else of this one. */
    public static Advice of(Procedure procedure, ModelSpec spec, double lastTac) {
        AssessmentModel assessment = new AssessmentModel(Objects.requireNonNullElse(procedure.model(), spec));
        boolean assessed = procedure.method() != Procedure.Method.NONE;
        Fit fit = assessed ? assessment.fit(procedure.dataLag()) : null;
        Model history = new Model(spec);
        if (spec.fleets().stream().anyMatch(fleet -> fleet.catches() == null)) {
            history.run(Fitter.fit(spec).optimum().point());
        }
        Ledger ledger = new Ledger(spec, 1);
        ledger.open(new Fishing(history, Map.of()), lastTac);
        Trace trace = new Trace();
        try (RuleSource source = procedure.sources().get()) {
            Manager manager = new Manager(
                    procedure,
                    source,
                    assessed ? new RefitAssessor(procedure, assessment, ledger, realData(lastTac)) : null,
                    ledger);
            manager.begin(0, spec.currentYear(), trace);
            double tac = manager.decide(spec.currentYear());
            return new Advice(spec.currentYear(), tac, trace.steps(), fit, manager.failure());
        }
    }
}
