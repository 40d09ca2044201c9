package snoek.study.spark;

import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import snoek.input.Inputs;
import snoek.study.Conditioned;
import snoek.study.Study;
import snoek.study.Worker;
import snoek.study.store.Job;
import snoek.study.store.Program;
import snoek.study.store.Results;
import snoek.work.Progress;

/** All that an executor needs of a run. It is sent once to each, which then reads the scenario for itself. */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Job job;
    private final boolean allowExternal;
    private final String program = Program.fingerprint();
    private final String driverFolder = Path.of("").toAbsolutePath().toString();
    private transient @Nullable Study study;

    Shipment(Job job, boolean allowExternal) {
        this.job = job;
        this.allowExternal = allowExternal;
    }

    private synchronized Study study() {
        if (study == null) {
            if (!program.equals(Program.fingerprint())) {
                throw new IllegalStateException(
                        "this executor has another build of snoek than the driver, in " + Program.location());
            }
            study = job.study(new Inputs(job.files(), new Unpacker(job.files(), Path.of(driverFolder))), allowExternal);
        }
        return study;
    }

    byte[] run(Errand errand) {
        Conditioned fitted = errand.fitted();
        if (fitted == null) {
            return Results.bytes(study().condition(errand.piece().model()));
        }
        try (Worker worker = new Worker(study().scenario(), null)) {
            return Results.bytes(worker.run(errand.piece(), fitted, Progress.NONE.start("", 0)));
        }
    }
}
