package snoek.simulation;

import java.util.List;
import snoek.assessment.Draw;
import snoek.assessment.Model;
import snoek.estimation.KeyedRandom;
import snoek.input.Node;
import snoek.observation.Autocorrelated;
import snoek.population.Stock;
import snoek.rules.plan.Procedure;

/** The {@code perfect} and {@code noisy} assessments: the operating model's own numbers, perhaps with an error. */
final class TruthAssessor implements Assessor {
    private static final long ERROR_KEY = KeyedRandom.key(0, "assessment error");

    private final Model truth;
    private final Ledger ledger;
    private final int lag;
    private final int lastYear;
    private final Estimated estimated;
    /** Where a lagged assessment is carried forward; it knows of no event. Without a lag, the truth itself. */
    private final Model forecast;

    private final Fishing forecastFishing;
    private final KeyedRandom random = new KeyedRandom();
    private final double sigma;
    private final double rho;
    private final double bias;

    TruthAssessor(Procedure procedure, Model truth, Ledger ledger, Projection projection) {
        this.truth = truth;
        this.ledger = ledger;
        this.lag = procedure.dataLag();
        this.lastYear = truth.spec().currentYear() + projection.years();
        this.forecast = lag == 0 ? truth : new Model(ledger.model, projection.years(), List.of());
        this.forecastFishing = new Fishing(forecast, projection.allocation());
        this.estimated = new Estimated(truth, forecast, procedure.stockIn(truth.spec()), lastYear);
        Node options = procedure.source().get("assessment");
        boolean noisy = procedure.method() == Procedure.Method.NOISY;
        this.sigma = noisy ? options.get("sigma").number(0) : 0;
        this.rho = options.get("rho").number(0);
        this.bias = noisy ? options.get("bias").number(1) : 1;
    }

    @Override
    public void adopt(Draw draw, References[] references) {
        estimated.renew(references);
        if (lag > 0) {
            forecast.adopt(draw);
            forecastFishing.followHistory();
        }
    }

    @Override
    public void begin(long replicateKey, int restartYear) {
        estimated.forgetFrom(restartYear);
        if (sigma > 0 || bias != 1) {
            long key = KeyedRandom.key(replicateKey, ERROR_KEY);
            double error = 0;
            for (int year = estimated.firstYear(); year <= lastYear; year++) {
                error = Autocorrelated.next(
                        year == estimated.firstYear(),
                        error,
                        rho,
                        sigma * random.at(key, year).normal());
                estimated.setError(year, bias * Math.exp(error - sigma * sigma / 2));
            }
        }
    }

    @Override
    public Estimated assess(int year) {
        if (lag > 0) {
            carryForward(year - lag, year);
        }
        return estimated.upTo(year - lag, year);
    }

    private void carryForward(int from, int to) {
        for (int s = 0; s < truth.stockCount(); s++) {
            Stock stock = forecast.stock(s);
            // The parents of the forecast's recruits are needed too.
            for (int year = Math.max(stock.firstYear(), from - stock.recruitmentLag()); year <= from; year++) {
                stock.imitate(truth.stock(s), year, estimated.error(year));
            }
        }
        Assessor.carryForward(forecast, forecastFishing, ledger, from, to);
    }
}
