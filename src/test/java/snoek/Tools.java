package snoek;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need. */
public final class Tools {
    private Tools() {}

    /** Skips the test, saying why, if a command fails. In CI, which installs them all, it fails instead. */
    public static void require(String... command) {
        boolean works;
        try {
            works = new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException | InterruptedException missing) {
            works = false;
        }
        String why = "skipped: this needs " + String.join(" ", command);
        assertThat(works || System.getenv("CI") == null).as(why).isTrue();
        if (!works) {
            System.err.println(why);
        }
        Assumptions.assumeTrue(works, why);
    }
}
