package snoek.assessment;

import java.util.List;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.View;
import snoek.estimation.Parameter;
import snoek.estimation.Scale;
import snoek.observation.DataSeries;
import snoek.observation.Noise;
import snoek.population.Harvest;
import snoek.population.Stock;
import snoek.population.gradient.Exponential;

/**
 * The yearly F of a fleet with components. The parameters are each component's ln F, which catches by species inform
 * directly; ln θ is that less the first component's, and its yearly steps are penalised as a random walk.
 */
final class EstimatedEffort implements YearlyParameters {
    private static final double LEAST_LOG_F = -25;
    private static final double ROUGH_SD = 0.05;

    private final String fleet;
    private final int offset;
    /** These run over the parameters, component by component and year by year. */
    private final int[] years;

    private final ComponentSpec[] owners;
    private final Harvest[] harvests;
    /** The coordinate of the first component in the same year, where there is a step into this year; else -1. */
    private final int[] lead;

    private final double[] sd;
    private final double[] step;
    private final double[] centre;
    private final double mostLogF;

    /** Adds its parameters to the list. */
    EstimatedEffort(FleetSpec spec, ModelSpec model, List<Stock> stocks, List<Parameter> parameters) {
        this.fleet = spec.name();
        List<ComponentSpec> components = spec.components();
        this.offset = parameters.size();
        this.mostLogF = Math.log(model.equation().limit());
        int count = components.stream()
                .mapToInt(one -> Math.max(0, model.currentYear() - one.firstYear()))
                .sum();
        this.years = new int[count];
        this.owners = new ComponentSpec[count];
        this.harvests = new Harvest[count];
        this.lead = new int[count];
        this.sd = new double[count];
        this.step = new double[count];
        this.centre = new double[count];
        ComponentSpec first = components.get(0);
        for (int c = 0; c < components.size(); c++) {
            ComponentSpec component = components.get(c);
            for (int year = component.firstYear(); year < model.currentYear(); year++) {
                int i = parameters.size() - offset;
                years[i] = year;
                owners[i] = component;
                harvests[i] = stocks.get(component.stock()).year(year).harvest(component.slot());
                lead[i] = c > 0 && year > component.firstYear() ? year - first.firstYear() : -1;
                sd[i] = component.walkSd(year);
                parameters.add(new Parameter(
                        component.name() + ".log_f[" + year + "]", Scale.PLAIN, LEAST_LOG_F, mostLogF, ROUGH_SD));
            }
        }
    }

    @Override
    public String part() {
        return "theta." + fleet;
    }

    @Override
    public void apply(double[] x) {
        for (int i = 0; i < years.length; i++) {
            harvests[i].giveF(Exponential.of(x[offset + i]));
        }
    }

    /** Has each component whose F is not in x demand a guess at its catch instead. */
    void demandUnknown(double[] x, List<SeriesSpec> specs, List<DataSeries> series) {
        for (int i = 0; i < years.length; i++) {
            if (Double.isNaN(x[offset + i])) {
                harvests[i].demandCatch(guess(owners[i], years[i], specs, series));
            }
        }
    }

    /** An equal share of the narrowest observed catch that the component is part of. */
    private static double guess(ComponentSpec component, int year, List<SeriesSpec> specs, List<DataSeries> series) {
        double guess = 0;
        long narrowest = Long.MAX_VALUE;
        for (int s = 0; s < specs.size(); s++) {
            SeriesSpec spec = specs.get(s);
            if (!spec.sort().equals("catch") || !spec.views().contains(View.of(component))) {
                continue;
            }
            long sharing =
                    spec.views().stream().filter(view -> view.startedBy(year)).count();
            for (int row = 0; row < spec.rows().size() && sharing < narrowest; row++) {
                if (spec.rows().get(row).year() == year && series.get(s).observed(row, 0) > 0) {
                    narrowest = sharing;
                    guess = series.get(s).observed(row, 0) / sharing;
                }
            }
        }
        return guess;
    }

    @Override
    public void fillUnknown(double[] x) {
        for (int i = 0; i < years.length; i++) {
            if (Double.isNaN(x[offset + i])) {
                x[offset + i] = Math.max(LEAST_LOG_F, Math.min(mostLogF, Math.log(harvests[i].f())));
            }
        }
    }

    @Override
    public double penalty(double[] x) {
        double sum = 0;
        for (int i = 0; i < years.length; i++) {
            if (lead[i] >= 0) {
                int own = offset + i;
                int first = offset + lead[i];
                step[i] = (x[own] - x[first]) - (x[own - 1] - x[first - 1]);
                double standardised = (step[i] - centre[i]) / sd[i];
                sum += standardised * standardised / 2;
            }
        }
        return sum;
    }

    /** The penalty touches the parameters alone, so all of its adjoint is in {@link #collect}. */
    @Override
    public void reversePenalty() {}

    @Override
    public void collect(double[] gradient) {
        for (int i = 0; i < years.length; i++) {
            gradient[offset + i] = harvests[i].logFAdjoint();
            if (lead[i] >= 0) {
                double adjoint = (step[i] - centre[i]) / (sd[i] * sd[i]);
                gradient[offset + i] += adjoint;
                gradient[offset + i - 1] -= adjoint;
                gradient[offset + lead[i]] -= adjoint;
                gradient[offset + lead[i] - 1] += adjoint;
            }
        }
    }

    @Override
    public void recentre(YearlyParameters fitted, Noise noise) {
        for (int i = 0; i < years.length; i++) {
            centre[i] =
                    ((EstimatedEffort) fitted).step[i] + sd[i] * noise.normal().getAsDouble();
        }
    }
}
