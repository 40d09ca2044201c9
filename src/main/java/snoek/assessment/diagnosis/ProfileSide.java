package snoek.assessment.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import snoek.assessment.Fit;
import snoek.assessment.Model;
import snoek.estimation.Finding;
import snoek.estimation.Parameter;
import snoek.estimation.QuasiNewton;
import snoek.input.Text;

/** A likelihood profile from the optimum in one direction: its limit, and points on the way to it and beyond. */
final class ProfileSide {
    /** Half the 90% point of χ² on one degree of freedom, so that each limit cuts off 5%. */
    static final double RISE = 1.353;

    private static final int POINTS = 10;
    /** The points reach this many times as far as the limit, where a parabola has risen by 3. */
    private static final double REACH = 1.5;

    private static final double TOLERANCE = 1e-9;

    private record Solved(double coordinate, double[] x, double nll, boolean converged) {}

    private final Fit fit;
    private final Model model;
    private final int index;
    private final Parameter parameter;
    private final double centre;
    private final List<Solved> solved = new ArrayList<>();
    private final List<Profiles.Point> points = new ArrayList<>();
    private final double bound;
    private final double limit;

    ProfileSide(Fit fit, int index, boolean upwards) {
        this.fit = fit;
        this.model = new Model(fit.spec());
        this.index = index;
        this.parameter = model.parameters().get(index);
        this.centre = fit.optimum().point()[index];
        this.bound = upwards ? parameter.upper() : parameter.lower();
        solved.add(new Solved(centre, fit.optimum().point(), fit.nll(), true));
        this.limit = findLimit();
        double end = Double.isNaN(limit) ? bound : parameter.clamp(centre + REACH * (limit - centre));
        for (int i = 0; i <= (end == centre ? 0 : POINTS); i++) {
            Solved one = at(i == POINTS ? end : centre + (end - centre) * i / POINTS);
            model.nll(one.x());
            points.add(new Profiles.Point(
                    parameter.name(),
                    parameter.scale().value(one.coordinate()),
                    one.converged() ? one.nll() : Double.NaN,
                    one.converged() ? model.parts() : Map.of()));
        }
    }

    /** Walks outwards in growing steps, so that the first crossing is the one found. */
    private double findLimit() {
        double sd = Math.sqrt(fit.optimum().inverseHessian()[index][index]);
        double longest = parameter.span() / 20;
        double step = Math.min(longest, Math.max(sd / 2, parameter.span() * 1e-12));
        for (double inner = centre; inner != bound; step = Math.min(longest, 1.3 * step)) {
            double outer = parameter.clamp(inner + Math.copySign(step, bound - centre));
            if (excess(outer) >= 0) {
                return new BrentSolver(1e-9, 1e-7 * step, 0)
                        .solve(1000, this::excess, Math.min(inner, outer), Math.max(inner, outer));
            }
            inner = outer;
        }
        return Double.NaN;
    }

    private double excess(double coordinate) {
        return Math.min(at(coordinate).nll(), Model.INFEASIBLE) - fit.nll() - RISE;
    }

    /** The better of two searches: on from the nearest point, and straight from the optimum. */
    private Solved at(double coordinate) {
        Solved nearest = solved.stream()
                .min(Comparator.comparingDouble(one -> Math.abs(one.coordinate() - coordinate)))
                .orElseThrow();
        if (nearest.coordinate() == coordinate) {
            return nearest;
        }
        Solved best = search(coordinate, nearest.x());
        if (nearest.coordinate() != centre) {
            double[][] covariance = fit.optimum().inverseHessian();
            Solved direct = search(
                    coordinate,
                    fit.optimum().along(covariance[index], (coordinate - centre) / covariance[index][index]));
            double margin = best.converged() ? QuasiNewton.CONVERGED : -QuasiNewton.CONVERGED;
            best = direct.nll() < best.nll() - margin ? direct : best;
        }
        solved.add(best);
        return best;
    }

    private Solved search(double coordinate, double[] start) {
        Pinned pinned = new Pinned(model, index, coordinate);
        QuasiNewton search = new QuasiNewton(pinned);
        double[] x = pinned.free(start);
        search.startWith(pinned.conditional(fit.optimum().inverseHessian()));
        search.minimise(x, TOLERANCE);
        // Far from the optimum its Hessian misleads, and can end a search early.
        search.forget();
        boolean converged = search.minimise(x, TOLERANCE) && search.value() < Model.INFEASIBLE;
        return new Solved(coordinate, pinned.whole(x), search.value(), converged);
    }

    /** From the optimum outwards. */
    List<Profiles.Point> points() {
        return points;
    }

    double lowestNll() {
        return solved.stream().mapToDouble(Solved::nll).min().orElseThrow();
    }

    Finding finding() {
        boolean upwards = bound == parameter.upper();
        String subject = (upwards ? "p95 of " : "p05 of ") + parameter.name();
        String side = upwards ? "upper" : "lower";
        if (Double.isNaN(limit)) {
            return new Finding(
                    "profile",
                    subject,
                    Double.NaN,
                    "The data set no " + side + " limit: the nll has risen by less than " + RISE + " at the bound, "
                            + Text.rounded(parameter.scale().value(bound), 4) + ".");
        }
        double value = parameter.scale().value(limit);
        if (!at(limit).converged()) {
            return new Finding(
                    "profile",
                    subject,
                    Double.NaN,
                    "The " + side + " limit is unknown: the model couldn't be fitted near " + Text.rounded(value, 4)
                            + ".");
        }
        return new Finding(
                "profile",
                subject,
                value,
                "The " + side + " limit of the 90% interval is " + Text.rounded(value, 4) + ", against an estimate of "
                        + Text.rounded(parameter.scale().value(centre), 4) + ".");
    }
}
