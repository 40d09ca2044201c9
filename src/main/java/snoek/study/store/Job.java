package snoek.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import snoek.input.Change;
import snoek.input.Inputs;
import snoek.input.Text;
import snoek.study.Study;
import snoek.study.scenario.Scenario;
import snoek.study.scenario.ScenarioReader;

/**
 * A run's whole input, from which another machine can read the same scenario.
 *
 * @param changes the values of {@code --set}
 * @param files every file that reading the scenario opened, in that order
 */
public record Job(String scenario, List<String> changes, Map<String, byte[]> files) implements Serializable {

    /** Reads the scenario again, from inputs that were made of {@link #files()}. */
    public Study study(Inputs travelled, boolean allowExternal) {
        Optional<Scenario> read = ScenarioReader.read(
                Path.of(scenario), Change.parse(changes, travelled.problems()), travelled, allowExternal);
        travelled.problems().throwIfAny();
        return new Study(read.orElseThrow());
    }

    /** Differs whenever a result may. Paths are left out, so a study may move, or be mounted elsewhere on each node. */
    String key(Scenario read) {
        return Text.sha256(Bytes.of(this, (job, out) -> {
            Bytes.writeText(Program.fingerprint(), out);
            Bytes.writeText(Program.fingerprint(Program.ruleCode(read)), out);
            Bytes.writeAll(changes, Bytes::writeText, out);
            Bytes.writeAll(files.values(), Bytes::writeBlob, out);
        }));
    }

    void write(DataOutputStream out) throws IOException {
        Bytes.writeText(scenario, out);
        Bytes.writeAll(changes, Bytes::writeText, out);
        Bytes.writeAll(files.keySet(), Bytes::writeText, out);
        for (byte[] content : files.values()) {
            Bytes.writeBlob(content, out);
        }
    }

    static Job read(DataInputStream in) throws IOException {
        Job job = new Job(Bytes.readText(in), Bytes.readAll(Bytes::readText, in), new LinkedHashMap<>());
        for (String name : Bytes.readAll(Bytes::readText, in)) {
            job.files().put(name, Bytes.readBlob(in));
        }
        return job;
    }
}
