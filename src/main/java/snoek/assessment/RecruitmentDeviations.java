package snoek.assessment;

import java.util.List;
import java.util.stream.DoubleStream;
import snoek.assessment.spec.StockSpec;
import snoek.assessment.spec.Values;
import snoek.estimation.Parameter;
import snoek.estimation.Scale;
import snoek.observation.Autocorrelated;
import snoek.observation.Noise;
import snoek.population.Stock;
import snoek.population.StockYear;
import snoek.population.gradient.Exponential;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Logarithm;

/**
 * One stock's estimated recruits. The parameters are ln(recruits), which a search finds far sooner than deviations, and
 * z = ln(recruits/expected) + σ²/2 follows. The penalty is [z₁² + Σ (z_y − ρ·z_{y−1})²/(1 − ρ²)]/2σ².
 */
public final class RecruitmentDeviations implements YearlyParameters {
    private static final double ROUGH_SD = 0.2;

    private final int from;
    private final int offset;
    private final StockYear[] years;
    private final Expr sigma;
    private final Expr rho;
    private final boolean biasCorrection;
    private final double[] z;
    private final double[] centre;
    private final double[] adjoint;
    private double penalty;

    /** Adds its parameters to the list. */
    RecruitmentDeviations(
            Stock stock, String prefix, StockSpec.Deviations spec, Values values, List<Parameter> parameters) {
        this.from = spec.from();
        this.offset = parameters.size();
        this.years = new StockYear[Math.max(0, spec.to() - from + 1)];
        this.sigma = values.of(spec.sigma());
        this.rho = values.of(spec.rho());
        this.biasCorrection = spec.biasCorrection();
        this.z = new double[years.length];
        this.centre = new double[years.length];
        this.adjoint = new double[years.length];
        for (int y = 0; y < years.length; y++) {
            years[y] = stock.year(from + y);
            parameters.add(new Parameter(
                    prefix + "log_recruits[" + (from + y) + "]",
                    Scale.PLAIN,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    Math.min(ROUGH_SD, spec.sigma().value())));
        }
    }

    public int firstYear() {
        return from;
    }

    public int lastYear() {
        return from + years.length - 1;
    }

    public double sigma() {
        return sigma.value();
    }

    public double rho() {
        return rho.value();
    }

    /** As of the last run. */
    public double deviation(int year) {
        return z[year - from];
    }

    double rootMeanSquare() {
        return Math.sqrt(DoubleStream.of(z).map(one -> one * one).sum() / z.length);
    }

    private double bias() {
        return biasCorrection ? sigma() * sigma() / 2 : 0;
    }

    @Override
    public String part() {
        return "recruitment";
    }

    @Override
    public void apply(double[] x) {
        for (int y = 0; y < years.length; y++) {
            years[y].giveRecruits(Exponential.of(x[offset + y]));
        }
    }

    @Override
    public void fillUnknown(double[] x) {
        for (int y = 0; y < years.length; y++) {
            if (Double.isNaN(x[offset + y])) {
                x[offset + y] = Math.log(years[y].expectedRecruits());
            }
        }
    }

    @Override
    public double penalty(double[] x) {
        double bias = bias();
        double correlation = rho();
        double later = 0;
        for (int y = 0; y < years.length; y++) {
            z[y] = x[offset + y] - Logarithm.of(years[y].expectedRecruits()) + bias;
            double step = y == 0 ? 0 : off(y) - correlation * off(y - 1);
            later += step * step;
        }
        double first = years.length == 0 ? 0 : off(0) * off(0);
        penalty = (first + later / (1 - correlation * correlation)) / (2 * sigma() * sigma());
        return penalty;
    }

    private double off(int y) {
        return z[y] - centre[y];
    }

    @Override
    public void reversePenalty() {
        double correlation = rho();
        double precision = 1 / (sigma() * sigma());
        double stepPrecision = precision / (1 - correlation * correlation);
        double byRho = 0;
        double byBias = 0;
        double fromNext = 0;
        for (int y = years.length - 1; y >= 0; y--) {
            double byStep = y == 0 ? off(0) * precision : (off(y) - correlation * off(y - 1)) * stepPrecision;
            adjoint[y] = byStep - correlation * fromNext;
            fromNext = byStep;
            years[y].addLogExpectedAdjoint(-adjoint[y]);
            byBias += adjoint[y];
            if (y > 0 && rho.varies()) {
                byRho += byStep * (byStep * correlation / precision - off(y - 1));
            }
        }
        rho.addAdjoint(byRho);
        sigma.addAdjoint((biasCorrection ? byBias * sigma() : 0) - 2 * penalty / sigma());
    }

    @Override
    public void collect(double[] gradient) {
        for (int y = 0; y < years.length; y++) {
            gradient[offset + y] = adjoint[y] + years[y].logRecruitsAdjoint();
        }
    }

    @Override
    public void recentre(YearlyParameters fitted, Noise noise) {
        RecruitmentDeviations parent = (RecruitmentDeviations) fitted;
        double error = 0;
        for (int y = 0; y < years.length; y++) {
            error = Autocorrelated.next(
                    y == 0, error, parent.rho(), parent.sigma() * noise.normal().getAsDouble());
            centre[y] = parent.z[y] + error;
        }
    }
}
