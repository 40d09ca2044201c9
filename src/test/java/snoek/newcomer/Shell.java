package snoek.newcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import snoek.Cli;
import snoek.Tools;

/** A user's terminal, with snoek on the PATH. */
record Shell(Path home) {
    /** Only against a hang. */
    private static final int MOST_MINUTES = 10;

    /** Unpacks the archive, as the manual says to. */
    static Shell installedIn(Path folder) throws IOException, InterruptedException {
        Tools.require("unzip", "-v");
        Files.createDirectories(folder);
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(Path.of("target"), "snoek-*.zip")) {
            Path archive = archives.iterator().next();
            Files.copy(archive, folder.resolve("snoek.zip"));
            new Shell(folder).ok(folder, "unzip -q snoek.zip");
            return new Shell(folder.resolve(archive.getFileName().toString().replace(".zip", "")));
        }
    }

    Cli run(Path folder, String script) throws IOException, InterruptedException {
        Path streams = Files.createTempDirectory(folder, ".shell");
        Path file = Files.writeString(streams.resolve("script"), script);
        ProcessBuilder bash = new ProcessBuilder("bash", "-e", "-o", "pipefail", file.toString())
                .directory(folder.toFile())
                .redirectOutput(streams.resolve("out").toFile())
                .redirectError(streams.resolve("err").toFile());
        bash.environment().put("SNOEK_HOME", home.toString());
        bash.environment().merge("PATH", home.toString(), (old, own) -> own + File.pathSeparator + old);
        Process process = bash.start();
        process.getOutputStream().close();
        if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        return new Cli(
                process.exitValue(),
                Files.readString(streams.resolve("out")),
                Files.readString(streams.resolve("err")));
    }

    Cli ok(Path folder, String script) throws IOException, InterruptedException {
        Cli result = run(folder, script);
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        return result;
    }
}
