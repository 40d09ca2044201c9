package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Runs;
import snoek.report.JUnitReport;

class JUnitReportTest {
    @TempDir
    Path folder;

    private static String find(Path file, String path) throws Exception {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(file.toFile()));
    }

    @Test
    void eachRequirementIsATestAndOneThatIsMissedIsStatusFour() throws Exception {
        Runs run = Runs.attempt(
                folder,
                Trials.QUICK
                        + "require: [{statistic: mean_catch, at_least: 151}, {statistic: mean_catch, at_most: 151}]");
        assertThat(run.cli.status()).as(run.cli.err()).isEqualTo(4);
        Path file = run.out.resolve("junit.xml");
        assertThat(find(file, "concat(/*/@tests, count(//testcase), /*/@failures, count(//failure), /*/@errors)"))
                .isEqualTo("33110");
        assertThat(find(file, "//testcase[failure]/@classname")).isEqualTo("reference.fixed");
        assertThat(find(file, "//failure/@message")).contains("at least 151", "it is 150");
    }

    @Test
    void untrustedResultsAreAnErrorAndTextStaysText() throws Exception {
        Path file = folder.resolve("junit.xml");
        JUnitReport.write(file, List.of(), List.of("<a b=\"&\">]]>\u0001é\uD83D\uDC1F\uD83D"));
        assertThat(find(file, "/*/@errors")).isEqualTo("1");
        assertThat(find(file, "//error/@message")).isEqualTo("<a b=\"&\">]]> é\uD83D\uDC1F ");
    }
}
