package snoek.population;

import org.jspecify.annotations.Nullable;
import snoek.population.gradient.Expr;

/**
 * The replacement-yield model, B(y+1) = B(y) + yield − catch(y), as the smallest age-structured stock: two ages of unit
 * weight that never die, with the yield as each year's recruits.
 */
public record ConstantProduction(Expr initialBiomass, Expr replacementYield) implements Recruitment {

    @Override
    public void start(StockYear first) {
        first.numbers.value[1] = initialBiomass.value() - replacementYield.value();
    }

    @Override
    public double earlierSpawningBiomass() {
        return initialBiomass.value();
    }

    @Override
    public double expected(double spawningBiomass, int year) {
        return replacementYield.value();
    }

    @Override
    public void reverseExpected(double adjoint, double logAdjoint, StockYear year, @Nullable StockYear parents) {
        replacementYield.addAdjoint(adjoint);
    }

    @Override
    public void reverseStart(StockYear first) {
        initialBiomass.addAdjoint(first.numbers.adjoint[1]);
        replacementYield.addAdjoint(-first.numbers.adjoint[1]);
    }
}
