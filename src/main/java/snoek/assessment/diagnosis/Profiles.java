package snoek.assessment.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snoek.assessment.Fit;
import snoek.estimation.Finding;
import snoek.estimation.Parameter;
import snoek.input.Text;
import snoek.work.Parallel;

/** Likelihood profiles: the nll and its parts with one parameter held at each of a range of values, and the rest refitted. */
public final class Profiles implements Diagnostic {
    /** Half the 95% point of χ² on one degree of freedom: a smaller pull is no evidence. */
    private static final double CLEAR_PULL = 1.92;

    /** Where the refit failed, the nll is NaN and there are no parts. */
    public record Point(String parameter, double value, double nll, Map<String, Double> parts) {}

    /** What one part would gain by moving the parameter to a value. */
    private record Pull(String part, double value, double gain) {
        String words() {
            return part + " would gain " + Text.rounded(gain, 2) + " at " + Text.rounded(value, 3);
        }
    }

    /** The lower and then the upper side of each parameter. */
    private final List<ProfileSide> sides;

    /** Profiles the usual parameters, and those at these paths, which must be estimated. */
    public Profiles(Fit fit, List<String> paths, int threads) {
        List<String> names =
                fit.optimum().parameters().stream().map(Parameter::name).toList();
        int[] chosen = fit.spec().quantities().stream()
                .filter(one -> one.estimated() && (usual(one.path()) || paths.contains(one.path())))
                .mapToInt(one -> names.indexOf(one.owner()))
                .distinct()
                .toArray();
        this.sides = Parallel.map(threads, 2 * chosen.length, i -> new ProfileSide(fit, chosen[i / 2], i % 2 == 1));
    }

    /** Whether a parameter is one that sets the size or the productivity of a stock. */
    private static boolean usual(String path) {
        return path.matches("(stocks\\.[^.]+\\.)?(unfished_\\w+_biomass|initial_biomass|replacement_yield"
                + "|recruitment\\.steepness|natural_mortality(\\..+)?)");
    }

    static List<String> usualOnBounds(Fit fit) {
        List<Parameter> parameters = fit.optimum().parameters();
        return IntStream.range(0, parameters.size())
                .filter(fit.optimum()::atBound)
                .mapToObj(i -> parameters.get(i).name())
                .filter(Profiles::usual)
                .toList();
    }

    /** Parameter by parameter, with the values rising. */
    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < sides.size(); i += 2) {
            List<Point> below = new ArrayList<>(sides.get(i).points());
            Collections.reverse(below);
            points.addAll(below.subList(0, below.size() - 1));
            points.addAll(sides.get(i + 1).points());
        }
        return points;
    }

    @Override
    public Optional<Refits> refits() {
        List<Point> points = points();
        long failed = points.stream().filter(point -> Double.isNaN(point.nll())).count();
        return Optional.of(new Refits(failed, points.size(), "points of the profiles"));
    }

    @Override
    public double lowestNll() {
        return sides.stream().mapToDouble(ProfileSide::lowestNll).min().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < sides.size(); i += 2) {
            findings.add(sides.get(i).finding());
            findings.add(sides.get(i + 1).finding());
            findings.add(conflict(sides.get(i).points(), sides.get(i + 1).points()));
        }
        return findings;
    }

    private static Finding conflict(List<Point> below, List<Point> above) {
        List<Pull> pulls = Stream.of(below, above)
                .flatMap(side -> strongestPull(side).stream())
                .toList();
        double most = pulls.stream().mapToDouble(Pull::gain).max().orElse(Double.NaN);
        String clear = pulls.stream()
                .filter(pull -> pull.gain() > CLEAR_PULL)
                .map(Pull::words)
                .collect(Collectors.joining(", and "));
        String verdict = clear.isEmpty()
                ? "The parts of the nll agree: none would gain over " + CLEAR_PULL + " anywhere in the profile."
                : "The parts of the nll disagree: " + clear + ".";
        return new Finding(
                "profile_conflict",
                below.get(0).parameter(),
                most,
                pulls.isEmpty() ? "There is no profile to judge." : verdict);
    }

    private static Optional<Pull> strongestPull(List<Point> side) {
        Map<String, Double> atOptimum = side.get(0).parts();
        return side.stream()
                .skip(1)
                .flatMap(point -> point.parts().entrySet().stream()
                        .map(part -> new Pull(
                                part.getKey(),
                                point.value(),
                                requireNonNull(atOptimum.get(part.getKey())) - part.getValue())))
                .max(Comparator.comparingDouble(Pull::gain));
    }
}
