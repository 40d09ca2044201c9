package snoek.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A Slurm cluster of one node with two cores, on loopback, with its key, sockets and state in a scratch folder. */
final class LocalSlurm implements AutoCloseable {
    static final String PATH = System.getenv("PATH") + ":/usr/sbin";

    private static final String CONFIGURATION = """
            ClusterName=snoektest
            SlurmctldHost=localhost(127.0.0.1)
            CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
            SlurmctldPort=%3$d
            SlurmdPort=%4$d
            SlurmUser=%2$s
            SlurmdUser=%2$s
            AuthInfo=socket=%1$s/munge.socket
            StateSaveLocation=%1$s/state
            SlurmdSpoolDir=%1$s/spool
            SlurmctldPidFile=%1$s/slurmctld.pid
            SlurmdPidFile=%1$s/slurmd.pid
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            JobAcctGatherType=jobacct_gather/none
            MpiDefault=none
            MailProg=/bin/true
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SchedulerParameters=batch_sched_delay=0,sched_interval=1
            SlurmdParameters=config_overrides
            ReturnToService=2
            NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
            PartitionName=all Nodes=localhost Default=YES State=UP
            """;

    final Map<String, String> environment;

    private final Path folder;
    private final List<Launch> daemons = new ArrayList<>();

    LocalSlurm(Path folder) {
        this.folder = folder;
        this.environment = Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString(), "PATH", PATH);
    }

    void start() throws Exception {
        Files.createDirectories(folder.resolve("state"));
        Files.createDirectories(folder.resolve("spool"));
        byte[] secret = new byte[128];
        new SecureRandom().nextBytes(secret);
        Files.setPosixFilePermissions(
                Files.write(folder.resolve("munge.key"), secret), PosixFilePermissions.fromString("rw-------"));
        try (ServerSocket first = freePort();
                ServerSocket second = freePort()) {
            Files.writeString(
                    folder.resolve("slurm.conf"),
                    CONFIGURATION.formatted(
                            folder, System.getProperty("user.name"), first.getLocalPort(), second.getLocalPort()));
        }
        String own = folder.resolve("munge.").toString();
        daemon(
                        "munged",
                        "--foreground",
                        "--force",
                        "--key-file=" + own + "key",
                        "--socket=" + own + "socket",
                        "--pid-file=" + own + "pid",
                        "--seed-file=" + own + "seed")
                .await(() -> Files.exists(Path.of(own + "socket")));
        Launch controller = daemon("slurmctld", "-D");
        controller.await(() -> controller.output().contains("Running as primary"));
        daemon("slurmd", "-D", "-N", "localhost")
                .await(() -> ask("sinfo", "--noheader", "--format=%T").equals("idle"));
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private Launch daemon(Object... words) throws IOException {
        daemons.add(0, Launch.start(folder, environment, "env", words));
        return daemons.get(0);
    }

    String ask(Object... words) throws Exception {
        Thread.sleep(200);
        return Launch.run(0, folder, environment, words).strip();
    }

    void await(Callable<Boolean> condition) throws Exception {
        daemons.get(0).await(condition);
    }

    void awaitEmptyQueue() throws Exception {
        await(() -> ask("squeue", "--noheader").isEmpty());
    }

    @Override
    public void close() throws Exception {
        try {
            if (daemons.size() == 3) {
                ask("scancel", "--partition=all");
                awaitEmptyQueue();
            }
        } finally {
            daemons.forEach(Launch::close);
        }
    }
}
