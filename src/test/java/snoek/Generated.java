package snoek;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Files of the repository that are made from the source. */
public final class Generated {
    private Generated() {}

    /** Fails unless the file holds this text. With {@code -Dregenerate} it is written first. */
    public static void assertCurrent(Path file, String text) {
        if (System.getProperty("regenerate") != null) {
            Cli.write(file, text);
        }
        assertThat(file)
                .as("to bring it up to date: mvn test -Dregenerate -Dtest='SchemasTest,KeysPageTest'")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(text);
    }
}
