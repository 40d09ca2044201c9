package snoek.report.page;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** The words for what follows from a fit or a cohort analysis. Parameters go by their paths in the model file. */
final class QuantityNames {
    /** A star stands for the unit of biomass. */
    private static final Map<String, String> TITLES = titles("""
            spawning_biomass=Spawning biomass*
            depletion=Spawning biomass over unfished
            total_biomass=Total biomass*
            exploitable_biomass=Exploitable biomass*
            replacement_yield=Replacement yield*
            unfished_spawning_biomass=Unfished spawning biomass*
            unfished_recruits=Unfished recruits
            total_depletion=Total biomass over unfished
            exploitable_depletion=Exploitable biomass over unfished
            msy=Maximum sustainable yield, MSY*
            f_msy=F at MSY
            spawning_biomass_msy=Spawning biomass at MSY*
            exploitable_biomass_msy=Exploitable biomass at MSY*
            msy_rate=MSY over exploitable biomass there
            f_01_per_recruit=F0.1, on yield per recruit
            f_01_equilibrium=F0.1, on equilibrium yield
            tac_01=Yield at that F0.1*
            exploitable_biomass_01=Exploitable biomass at that F0.1*
            recruits=Recruits
            mean_numbers=Mean numbers
            mean_biomass=Mean biomass*
            mean_f=Mean F
            yield=Yield*
            f_factor_msy=F factor at MSY
            mean_biomass_msy=Mean biomass at MSY*
            yield[0.5]=Yield at half the present F*
            mean_biomass[0.5]=Mean biomass at half the present F*
            """);

    private QuantityNames() {}

    private static Map<String, String> titles(String lines) {
        Map<String, String> titles = new HashMap<>();
        for (String line : lines.strip().split("\n", -1)) {
            titles.put(line.substring(0, line.indexOf('=')), line.substring(line.indexOf('=') + 1));
        }
        return titles;
    }

    static boolean isLikelihood(String quantity) {
        return quantity.equals("nll") || quantity.equals("aic") || quantity.startsWith("nll.");
    }

    static boolean isOfData(String quantity) {
        return quantity.startsWith("q.") || quantity.startsWith("sigma.") || quantity.endsWith(".sigma.recruitment");
    }

    static boolean isResult(String quantity) {
        return TITLES.containsKey(quantity)
                || TITLES.containsKey(withoutStock(quantity))
                || withoutStock(quantity).startsWith("slope[");
    }

    private static String withoutStock(String quantity) {
        return quantity.substring(quantity.indexOf('.') + 1);
    }

    static String title(String quantity, String unit) {
        String own = TITLES.get(quantity);
        String ofStock = isLikelihood(quantity) || isOfData(quantity) ? null : TITLES.get(withoutStock(quantity));
        if (own == null && ofStock == null) {
            return quantity;
        }
        String title = own != null ? own : requireNonNull(ofStock);
        String stock = own != null ? "" : quantity.substring(0, quantity.indexOf('.')) + ": ";
        return stock + title.replace("*", unit.isEmpty() ? "" : " (" + unit.strip() + ")");
    }

    /** The words, and under them the name in {@code estimates.csv}, so that a number can be traced. */
    static Cell heading(String quantity, String unit) {
        String title = title(quantity, unit);
        return title.equals(quantity) ? Cell.words(quantity).styled("path") : Cell.words(title, quantity);
    }
}
