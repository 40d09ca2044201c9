package snoek.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Event;
import snoek.assessment.Model;
import snoek.assessment.RecruitmentDeviations;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.estimation.KeyedRandom;
import snoek.observation.Autocorrelated;
import snoek.population.gradient.Exponential;

/** What chance holds for one replicate, whatever the rule: its recruits, its catch errors and its drift in θ. */
final class Chance {
    private final Model model;
    private final Projection projection;
    private final KeyedRandom random = new KeyedRandom();
    private final int current;
    private final int restart;
    private final long[] stockKeys;
    private final long catchKey = KeyedRandom.key(0, "implementation");
    private final double[] eventFactors;
    private final double[][] deviations;
    private final double[][] recruitFactors;
    private final double[] catchFactors;
    private final double @Nullable [][][] drift;

    Chance(Model model, Projection projection) {
        ModelSpec spec = model.spec();
        this.model = model;
        this.projection = projection;
        this.current = spec.currentYear();
        this.restart = Math.min(current, projection.recruitsFrom());
        int years = current + projection.years() + 1 - restart;
        this.stockKeys = spec.stocks().stream()
                .mapToLong(stock -> KeyedRandom.key(0, "recruitment " + stock.name()))
                .toArray();
        this.eventFactors = IntStream.range(0, years)
                .mapToDouble(y -> Event.factor(projection.events(), restart + y, Event::recruitment))
                .toArray();
        this.deviations = new double[model.stockCount()][years];
        this.recruitFactors = new double[model.stockCount()][years];
        this.catchFactors = new double[projection.years()];
        Arrays.fill(catchFactors, projection.catchBias());
        boolean drifts =
                spec.fleets().stream().anyMatch(fleet -> fleet.components().size() > 1);
        this.drift = drifts
                ? IntStream.range(0, projection.years())
                        .mapToObj(y -> spec.fleets().stream()
                                .map(fleet -> new double[fleet.components().size()])
                                .toArray(double[][]::new))
                        .toArray(double[][][]::new)
                : null;
    }

    /** The first year that differs between replicates of one draw. */
    int restartYear() {
        return restart;
    }

    /** Draws a replicate's chances, after the model has adopted its parameters. */
    void draw(long key) {
        for (int s = 0; s < stockKeys.length; s++) {
            drawRecruits(s, KeyedRandom.key(key, stockKeys[s]));
        }
        double sigma = projection.catchSigma();
        for (int y = 0; sigma > 0 && y < catchFactors.length; y++) {
            catchFactors[y] = projection.catchBias()
                    * Exponential.of(sigma
                                    * random.at(KeyedRandom.key(key, catchKey), current + y)
                                            .normal()
                            - sigma * sigma / 2);
        }
        if (drift != null) {
            drawDrift(key, drift);
        }
    }

    /** The last year whose fitted deviation stands; the least integer if there is none. */
    int lastFittedYear(int stock) {
        RecruitmentDeviations fitted = model.deviations(stock);
        int last = fitted == null ? Integer.MIN_VALUE : Math.min(fitted.lastYear(), projection.recruitsFrom() - 1);
        return fitted != null && last >= fitted.firstYear() ? last : Integer.MIN_VALUE;
    }

    private void drawRecruits(int s, long key) {
        RecruitmentDeviations fitted = model.deviations(s);
        double sigma = orElse(projection.recruitmentSigma(), fitted == null ? 0 : fitted.sigma());
        double rho = orElse(projection.recruitmentRho(), fitted == null ? 0 : fitted.rho());
        int lastFitted = lastFittedYear(s);
        boolean goesOn = fitted != null && lastFitted != Integer.MIN_VALUE;
        double z = fitted != null && goesOn ? fitted.deviation(lastFitted) : 0;
        // The series also runs, unseen, through any years between the last fitted deviation and the first random one.
        int first = goesOn && (rho != 0 || lastFitted >= restart) ? lastFitted + 1 : restart;
        for (int year = first; year < restart; year++) {
            z = Autocorrelated.next(false, z, rho, sigma * random.at(key, year).normal());
        }
        double[] own = deviations[s];
        double[] factors = recruitFactors[s];
        own[0] = z;
        factors[0] = eventFactors[0];
        // In a loop of their own, the draws overlap.
        int from = Math.max(0, first - restart);
        for (int y = from; y < own.length; y++) {
            own[y] = random.at(key, restart + y).normal();
        }
        double bias = sigma * sigma / 2;
        for (int y = from; y < own.length; y++) {
            z = Autocorrelated.next(y == from && !goesOn, z, rho, sigma * own[y]);
            own[y] = z;
            factors[y] = eventFactors[y] * Exponential.of(z - bias);
        }
    }

    private static double orElse(double given, double otherwise) {
        return Double.isNaN(given) ? otherwise : given;
    }

    private void drawDrift(long key, double[][][] factors) {
        List<FleetSpec> fleets = model.spec().fleets();
        for (int f = 0; f < fleets.size(); f++) {
            for (int c = 0; c < fleets.get(f).components().size(); c++) {
                ComponentSpec component = fleets.get(f).components().get(c);
                long own = KeyedRandom.key(key, "theta " + component.name());
                double logTheta = 0;
                for (int y = 0; y < factors.length; y++) {
                    logTheta += c == 0
                            ? 0
                            : component.walkSd(current + y)
                                    * random.at(own, current + y).normal();
                    factors[y][f][c] = Exponential.of(logTheta);
                }
            }
        }
    }

    double recruitFactor(int stock, int year) {
        return recruitFactors[stock][year - restart];
    }

    /** One stock's, for each year from {@link #restartYear}. */
    double[] recruitFactors(int stock) {
        return recruitFactors[stock];
    }

    double deviation(int stock, int year) {
        return deviations[stock][year - restart];
    }

    double catchFactor(int year) {
        return catchFactors[year - current];
    }

    double @Nullable [][] drift(int year) {
        return drift == null ? null : drift[year - current];
    }
}
