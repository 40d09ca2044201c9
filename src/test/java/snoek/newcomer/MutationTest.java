package snoek.newcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.Cli;

/** Spoils whole files at random. A longer search: {@code -Dmutations=3000 -Dmutations.seed=2}. */
class MutationTest {
    private static final int TRIES = Integer.getInteger("mutations", 30);
    private static final long SEED = Long.getLong("mutations.seed", 1);
    private static final Pattern WORD = Pattern.compile("[\\w.+-]+");
    private static final Pattern VALUE =
            Pattern.compile("(?<=: |, |\\[)([\\w.+-]+(?![\\w.+:-])|\\[[^\\[\\]]*]|\\{[^{}]*})");
    private static final List<String> VALUES = List.of(
            "0",
            "1",
            "2",
            "-1",
            "0.5",
            "1e-100",
            "1e100",
            "30",
            "2024",
            "1995",
            "9999",
            "null",
            "true",
            "x",
            "''",
            "all",
            "[]",
            "{}",
            "[0]",
            "[1, 1]",
            "[null]",
            "{x: 1}",
            ".",
            ".nan",
            "{estimate: 1, bounds: [1, 1]}",
            "{estimate: 0.5, bounds: [1e-9, 1e9]}",
            "{same_as: natural_mortality}",
            "{file: model.yaml}");

    @TempDir
    Path folder;

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String mutated(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int kind = random.nextInt(10);
        if (kind == 0) {
            lines.remove(random.nextInt(lines.size()));
            return String.join("\n", lines);
        }
        if (kind == 1) {
            lines.add(random.nextInt(lines.size()), lines.remove(random.nextInt(lines.size())));
            return String.join("\n", lines);
        }
        Pattern part = kind == 2 ? WORD : VALUE;
        List<MatchResult> parts = part.matcher(text).results().toList();
        if (parts.isEmpty()) {
            return text;
        }
        MatchResult place = pick(parts, random);
        String instead = kind < 5 ? pick(parts, random).group() : pick(VALUES, random);
        return text.substring(0, place.start()) + instead + text.substring(place.end());
    }

    private void copy(Path from) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "src/main/resources/snoek/starter, model.yaml, run scenario.yaml --set=replicates=2 --set=grid=null",
        "src/main/resources/snoek/starter, scenario.yaml, run scenario.yaml --set=replicates=2",
        "src/main/resources/snoek/starter, rule.yaml, advise model.yaml rule.yaml",
        "operating-models/cape-carpenter, model.yaml, fit model.yaml",
        "operating-models/namibian-monkfish, model.yaml, fit model.yaml",
        "operating-models/south-african-monkfish, model.yaml, fit model.yaml",
        "operating-models/south-african-monkfish, cases.yaml, fit model.yaml --cases cases.yaml",
        "operating-models/namibian-monkfish-lengths, model.yaml, cohort model.yaml",
        "src/test/resources/two-stocks, model.yaml, fit model.yaml",
        "operating-models/namibian-hake, model.yaml, check model.yaml",
        "operating-models/south-african-hake-simulated, model.yaml, check model.yaml"
    })
    void anySpoiltFileGivesAResultOrAnInputError(Path study, String name, String command) throws IOException {
        copy(study);
        String original = Files.readString(folder.resolve(name)).replaceAll("(?m)(^| )#.*", "");
        Path out = folder.resolve("out");
        Object[] arguments = Stream.concat(
                        Stream.of(command.split(" ")).map(word -> word.endsWith(".yaml") ? folder.resolve(word) : word),
                        command.startsWith("check") ? Stream.empty() : Stream.of("--out", out))
                .toArray();
        Random random = new Random(SEED);
        Set<Integer> statuses = new TreeSet<>();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < TRIES; i++) {
            String text = mutated(random.nextInt(3) == 0 ? mutated(original, random) : original, random);
            Cli.write(folder.resolve(name), text);
            for (Cli result : List.of(Cli.run("check", folder.resolve(name)), Cli.run(arguments))) {
                statuses.add(result.status());
                if (result.status() == 1 || result.err().contains("\tat ")) {
                    List<String> changed = new ArrayList<>(text.lines().toList());
                    changed.removeAll(original.lines().toList());
                    faults.add("try " + i + " " + changed + ": "
                            + result.err().lines().limit(6).toList());
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(statuses).as("some files stay sound, and some are refused").contains(0, 2);
    }
}
