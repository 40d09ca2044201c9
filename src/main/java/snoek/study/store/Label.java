package snoek.study.store;

import snoek.study.scenario.Scenario;

/**
 * What a journal's work is a part of.
 *
 * @param key of the inputs and the code
 * @param program the fingerprint of snoek's own code
 * @param version snoek's version, for messages
 */
public record Label(String key, String program, String version, Shard shard, Job job) {

    public static Label of(Job job, Scenario scenario, String version, Shard shard) {
        return new Label(job.key(scenario), Program.fingerprint(), version, shard, job);
    }

    byte[] bytes() {
        return Bytes.of(this, (label, out) -> {
            Bytes.writeText(key, out);
            Bytes.writeText(program, out);
            Bytes.writeText(version, out);
            out.writeInt(shard.index());
            out.writeInt(shard.count());
            job.write(out);
        });
    }

    static Label parse(byte[] bytes) {
        return Bytes.parse(
                bytes,
                in -> new Label(
                        Bytes.readText(in),
                        Bytes.readText(in),
                        Bytes.readText(in),
                        new Shard(in.readInt(), in.readInt()),
                        Job.read(in)));
    }
}
