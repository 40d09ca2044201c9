import java.nio.file.Path;
import java.util.Map;
import snoek.Snoek;

/** Runs a scenario, and lists the rules whose risk of ever falling below the limit is at most 5%. */
public final class SafeRules {
    private SafeRules() {}

    /** Takes the scenario's file, and the folder for its results. */
    public static void main(String[] arguments) {
        Snoek study = Snoek.run(Path.of(arguments[1]), "run", arguments[0]);
        if (study.status() == 3) {
            throw new IllegalStateException("The results are not to be trusted: " + study.messages());
        }
        Map<String, String> wanted = Map.of(
                "trial",
                "reference",
                "model",
                "all",
                "stock",
                "all",
                "period",
                "all",
                "statistic",
                "p_ever_below_limit");
        for (Map<String, String> row : study.table("risk")) {
            if (row.entrySet().containsAll(wanted.entrySet()) && Double.parseDouble(row.get("value")) <= 0.05) {
                System.out.println(row.get("rule"));
            }
        }
    }
}
