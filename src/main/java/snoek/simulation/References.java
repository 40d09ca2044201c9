package snoek.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Model;
import snoek.population.Equilibrium;
import snoek.population.Stock;
import snoek.population.StockRecruitment;
import snoek.rules.Assessment.Reference;

/** One stock's reference points at the parameters that it was last run with, each found only when it is asked for. */
final class References {
    private final Stock stock;
    private @Nullable Equilibrium equilibrium;
    private Equilibrium.@Nullable Point msy;
    private Equilibrium.@Nullable Point tenth;
    private double perRecruit = Double.NaN;

    References(Stock stock) {
        this.stock = stock;
    }

    static References[] of(Model model) {
        References[] all = new References[model.stockCount()];
        Arrays.setAll(all, s -> new References(model.stock(s)));
        return all;
    }

    boolean exist() {
        return stock.recruitment() instanceof StockRecruitment;
    }

    /** Fixes the selectivity that they are for, before a projection takes any past catch again. */
    Equilibrium equilibrium() {
        if (equilibrium == null) {
            equilibrium = new Equilibrium(stock);
        }
        return equilibrium;
    }

    Equilibrium.Point msy() {
        if (msy == null) {
            msy = equilibrium().msy();
        }
        return msy;
    }

    Equilibrium.Point tenth() {
        if (tenth == null) {
            tenth = equilibrium().tenthOfYieldSlope();
        }
        return tenth;
    }

    double value(Reference point) {
        if (!exist()) {
            return Double.NaN;
        }
        if (point == Reference.F_01_PER_RECRUIT && Double.isNaN(perRecruit)) {
            perRecruit = equilibrium().tenthOfYieldPerRecruitSlope();
        }
        return switch (point) {
            case UNFISHED_SPAWNING_BIOMASS -> stock.unfishedSpawningBiomass();
            case MSY -> msy().yield();
            case SPAWNING_BIOMASS_MSY -> msy().spawningBiomass();
            case F_MSY -> msy().f();
            case TAC_01 -> tenth().yield();
            case F_01_EQUILIBRIUM -> tenth().f();
            case F_01_PER_RECRUIT -> perRecruit;
        };
    }
}
