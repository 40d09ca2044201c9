package snoek.simulation;

import java.util.List;
import java.util.Objects;
import snoek.assessment.Model;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.View;
import snoek.estimation.KeyedRandom;
import snoek.observation.Autocorrelated;
import snoek.observation.DataSeries;
import snoek.observation.IndexSeries;
import snoek.observation.Noise;

/** Observes one series of the operating model in the projected years, with the code that the bootstrap uses. */
final class Observer {
    final String name;
    final boolean atStart;

    private final Model model;
    private final DataSeries series;
    private final Ledger.Entries entries;
    private final Projection.Sampling sampling;
    private final List<ComponentSpec> fishers;
    private final int current;
    private final int currentRow;
    private final long ownKey;
    private final KeyedRandom random = new KeyedRandom();
    private final Noise noise = new Noise(random, random::normal);

    private long key;
    private double standardError;
    private double currentLevel;

    /** The model's series has a row in every projected year, so that its errors and its level run on between surveys. */
    Observer(Model model, int index, Ledger ledger, Projection.Sampling sampling) {
        this.model = model;
        this.series = model.series(index);
        this.entries = ledger.series[index];
        this.name = series.name();
        this.sampling = sampling;
        this.atStart = FutureRows.isAtStart(entries.spec);
        this.fishers = entries.spec.views().stream()
                .map(View::component)
                .filter(Objects::nonNull)
                .toList();
        this.current = model.spec().currentYear();
        this.currentRow = series.rows() - entries.simulated.length;
        this.ownKey = KeyedRandom.key(0, "observation " + name);
    }

    void begin(long replicateKey) {
        key = KeyedRandom.key(replicateKey, ownKey);
        entries.clear();
    }

    void observe(int year) {
        int row = currentRow + year - current;
        random.at(key, year);
        boolean due = FutureRows.isDue(entries.spec, sampling, year) && (atStart ? fishedIn(year - 1) : fishedIn(year));
        double[] cells = entries.simulated[year - current];
        if (series instanceof IndexSeries index) {
            double value = indexValue(index, row, year);
            cells[0] = due ? value : Double.NaN;
        } else if (due) {
            series.refresh(row);
            series.simulate(row, sampling.noise() ? noise : null, cells);
        }
        if (!Double.isNaN(cells[0])) {
            entries.file(year, atStart);
        }
    }

    private double indexValue(IndexSeries index, int row, int year) {
        index.refresh(row);
        standardError = Autocorrelated.next(year == current, standardError, sampling.rho(), random.normal());
        double sd = Double.isNaN(sampling.cv()) ? index.sd(row) : index.sdAtCv(sampling.cv());
        double logFactor = (sampling.noise() ? sd * standardError : 0)
                + (sampling.qTrend() == 0 ? 0 : (year - current) * Math.log1p(sampling.qTrend()));
        if (sampling.power() != 1) {
            double level = Math.log(index.expected(row, 0));
            currentLevel = year == current ? level : currentLevel;
            logFactor += (sampling.power() - 1) * (level - currentLevel);
        }
        return index.simulate(row, logFactor);
    }

    /** A fleet that catches nothing gives no data. At the start of a year, that goes by the year before. */
    private boolean fishedIn(int year) {
        for (ComponentSpec component : fishers) {
            if (model.stock(component.stock()).year(year).caught(component.slot()) > 0) {
                return true;
            }
        }
        return fishers.isEmpty();
    }
}
