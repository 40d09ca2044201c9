package snoek.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snoek.assessment.spec.Prior;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.Values;
import snoek.estimation.Parameter;
import snoek.estimation.Scale;
import snoek.observation.Noise;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Graph;

/** The estimated numbers of a model file as the first coordinates of its objective, with their priors. */
final class Scalars implements Values {
    final Graph graph;
    final List<Quantity> estimated;
    final List<Parameter> parameters = new ArrayList<>();

    private final Map<String, Integer> indexOfOwner = new HashMap<>();
    private final Expr[] values;
    private final int[] withPrior;
    private final Prior[] priors;

    Scalars(List<Quantity> quantities) {
        Map<String, List<Quantity>> users = new LinkedHashMap<>();
        quantities.stream()
                .filter(Quantity::estimated)
                .forEach(one -> users.computeIfAbsent(one.owner(), owner -> new ArrayList<>())
                        .add(one));
        this.estimated = users.values().stream().map(shared -> shared.get(0)).toList();
        this.graph = new Graph(estimated.size());
        this.values = new Expr[estimated.size()];
        for (List<Quantity> shared : users.values()) {
            int i = parameters.size();
            Parameter parameter = parameter(shared);
            parameters.add(parameter);
            indexOfOwner.put(parameter.name(), i);
            values[i] = parameter.scale() == Scale.LOG ? graph.input(i).exp() : graph.input(i);
        }
        this.withPrior = IntStream.range(0, values.length)
                .filter(i -> estimated.get(i).prior() != null)
                .toArray();
        this.priors = IntStream.of(withPrior)
                .mapToObj(i -> requireNonNull(estimated.get(i).prior()))
                .toArray(Prior[]::new);
    }

    private static Parameter parameter(List<Quantity> shared) {
        Quantity quantity = shared.get(0);
        Scale scale = Scale.PLAIN;
        double span = quantity.upper() - quantity.lower();
        double step = Math.min(
                span / 30, Math.max(Math.abs(quantity.value()) / 2, quantity.value() == 0 ? span / 100 : span / 1e4));
        if (quantity.lower() > 0 && shared.stream().anyMatch(one -> one.role() == Quantity.Role.MAGNITUDE)) {
            scale = Scale.LOG;
            step = Math.min(0.1, Math.log(quantity.upper() / quantity.lower()) / 10);
        } else if (quantity.prior() == null && shared.stream().allMatch(one -> one.role() == Quantity.Role.ADDED_SD)) {
            scale = Scale.SQUARE;
            step = Math.min(0.2, (scale.coordinate(quantity.upper()) - scale.coordinate(quantity.lower())) / 30);
        }
        return new Parameter(
                quantity.owner(), scale, scale.coordinate(quantity.lower()), scale.coordinate(quantity.upper()), step);
    }

    /** The coordinate of an estimated number, or -1 for a fixed one. */
    int indexOf(Quantity quantity) {
        return quantity.estimated() ? requireNonNull(indexOfOwner.get(quantity.owner())) : -1;
    }

    /** Not for a number that is estimated as its square: see {@link #squareOf}. */
    @Override
    public Expr of(Quantity quantity) {
        return quantity.estimated() ? values[indexOf(quantity)] : Expr.of(quantity.value());
    }

    Expr squareOf(Quantity quantity) {
        Expr value = of(quantity);
        return quantity.estimated() && parameters.get(indexOf(quantity)).scale() == Scale.SQUARE
                ? value
                : value.times(value);
    }

    /** As the file would write it, and exactly its bound where it is on one. */
    double value(Quantity quantity, double[] x) {
        int i = indexOf(quantity);
        if (i < 0) {
            return quantity.value();
        }
        Parameter parameter = parameters.get(i);
        if (x[i] == parameter.lower() || x[i] == parameter.upper()) {
            return x[i] == parameter.lower() ? quantity.lower() : quantity.upper();
        }
        return parameter.scale().value(x[i]);
    }

    double priorPenalty() {
        double sum = 0;
        for (int k = 0; k < priors.length; k++) {
            sum += priors[k].penalty(values[withPrior[k]].value());
        }
        return sum;
    }

    void reversePriors() {
        for (int k = 0; k < priors.length; k++) {
            Expr value = values[withPrior[k]];
            value.addAdjoint(priors[k].slope(value.value()));
        }
    }

    /** Draws each prior's centre afresh, about the value in a fitted copy. */
    void recentre(Scalars fitted, Noise noise) {
        for (int k = 0; k < priors.length; k++) {
            priors[k] = fitted.priors[k].redrawn(
                    fitted.values[withPrior[k]].value(), noise.normal().getAsDouble());
        }
    }
}
