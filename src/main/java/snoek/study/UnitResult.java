package snoek.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import snoek.simulation.tally.Tally;
import snoek.study.scenario.Scenario;

/** What a unit gives: for each rule a tally, and the number of draws that failed, and so are in none of them. */
public record UnitResult(int failedDraws, List<Tally> byRule) {

    public void write(DataOutput out) throws IOException {
        out.writeInt(failedDraws);
        for (Tally tally : byRule) {
            tally.write(out);
        }
    }

    public static UnitResult read(DataInput in, Scenario scenario, Unit unit) throws IOException {
        UnitResult result = new UnitResult(in.readInt(), emptyTallies(scenario, unit));
        for (Tally tally : result.byRule()) {
            tally.read(in);
        }
        return result;
    }

    static List<Tally> emptyTallies(Scenario scenario, Unit unit) {
        return scenario.rules().stream()
                .map(rule -> scenario.trials().get(unit.trial()).layout().newTally())
                .toList();
    }
}
