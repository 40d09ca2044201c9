package snoek.newcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import snoek.Cli;

/** The study of {@code snoek init}, in a test's folder. */
record Starter(Path folder) {
    static Starter in(Path folder) {
        Cli.ok("init", folder);
        return new Starter(folder);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    String text(String name) {
        try {
            return Files.readString(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Starter replace(String name, String from, String to) {
        assertThat(text(name)).contains(from);
        return write(name, text(name).replace(from, to));
    }

    Starter write(String name, String text) {
        Cli.write(file(name), text);
        return this;
    }
}
