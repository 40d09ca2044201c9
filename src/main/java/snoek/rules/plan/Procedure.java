package snoek.rules.plan;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.StockSpec;
import snoek.input.Node;
import snoek.rules.kinds.Needs;
import snoek.rules.kinds.RuleSource;

/**
 * A rule file, read and checked: a whole management procedure.
 *
 * @param key its name in the scenario
 * @param sources makes the rule for one thread
 * @param model the model that a refit fits, where the file names one
 */
public record Procedure(
        String key,
        Node source,
        Supplier<RuleSource> sources,
        Needs needs,
        TacLimits limits,
        Method method,
        @Nullable ModelSpec model) {

    /** Where the estimates come from. */
    public enum Method {
        NONE,
        PERFECT,
        NOISY,
        REFIT;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String name() {
        return source.get("name").text(key);
    }

    public String type() {
        return source.get("type").text();
    }

    public int dataLag() {
        return source.get("data_lag").integer(0);
    }

    /** Whether it has estimates that can differ from the truth. */
    public boolean canErr() {
        return method != Method.NONE && (method != Method.PERFECT || dataLag() > 0);
    }

    public int interval() {
        return source.get("interval").integer(1);
    }

    /** The place of the stock that the rule names, or -1 for all together. */
    public int stockIn(ModelSpec assessed) {
        return assessed.stocks().stream()
                .map(StockSpec::name)
                .toList()
                .indexOf(source.get("stock").text("."));
    }
}
