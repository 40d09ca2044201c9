package snoek.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import snoek.Tools;
import snoek.input.Json;
import snoek.input.Node;

/** Headless Chromium on one page at a time. It and its driver come from the PATH, so Selenium downloads nothing. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final ChromeDriver driver;
    private final Path downloads;
    private String address = "";

    Browser(Path downloads) {
        this.downloads = downloads;
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    /** Skips the test without a browser, or fails it in CI. */
    static void require() {
        Tools.require("chromium", "--version");
        Tools.require("chromedriver", "--version");
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow();
    }

    /** Opens a copy of a result's page in a folder of its own, as if it had been mailed. */
    void open(Path result) throws IOException {
        Path alone = Files.createTempDirectory(downloads, "mail").resolve(ReportPage.FILE);
        address = Files.copy(result.resolve(ReportPage.FILE), alone).toUri().toString();
        driver.get("about:blank");
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.manage().logs().get(LogType.BROWSER);
        setWidth(1200);
        driver.get(address);
        await(() -> run("return document.documentElement.dataset.state") != null);
        assertThat(run("return document.documentElement.dataset.state"))
                .as(() -> text("header"))
                .isEqualTo("drawn");
    }

    private static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
            LockSupport.parkNanos(20_000_000);
        }
    }

    private void setWidth(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** The text of each element that a selector finds, with its white space made single. */
    @SuppressWarnings("unchecked")
    List<String> texts(String selector) {
        return (List<String>) run(
                "return [...document.querySelectorAll(arguments[0])]"
                        + ".map(one => one.textContent.replace(/\\s+/g, ' ').trim())",
                selector);
    }

    String text(String selector) {
        return String.join("\n", texts(selector));
    }

    /** The cells of each table that a selector finds, row by row, the head first. */
    @SuppressWarnings("unchecked")
    List<List<List<String>>> tables(String selector) {
        return (List<List<List<String>>>) run(
                "return [...document.querySelectorAll(arguments[0])].map(table => [...table.rows].map(row =>"
                        + " [...row.cells].map(cell => cell.textContent.replace(/\\s+/g, ' ').trim())))",
                selector);
    }

    /** One coordinate of each point of a named series, as the chart library holds it. */
    @SuppressWarnings("unchecked")
    double[] plotted(String section, int chart, String series, int coordinate) {
        List<Number> values = (List<Number>) run(
                "const [section, chart, name, i] = arguments;"
                        + "return echarts.getInstanceByDom(document.querySelectorAll(`#${section} .chart`)[chart])"
                        + ".getOption().series.find(one => one.name === name).data.map(one => (one.value ?? one)[i])",
                section,
                chart,
                series,
                coordinate);
        return values.stream().mapToDouble(Number::doubleValue).toArray();
    }

    void click(String selector) {
        WebElement target = driver.findElement(By.cssSelector(selector));
        run("arguments[0].scrollIntoView({block: 'center'})", target);
        target.click();
    }

    void choose(String chooser, String value) {
        click("select[name='" + chooser + "'] option[value='" + value + "']");
    }

    Path download(String table) throws IOException {
        Path file = downloads.resolve(table);
        Files.deleteIfExists(file);
        click("[data-download='" + table + "']");
        await(() -> file.toFile().length() > 0);
        return file;
    }

    byte[] print() {
        return Base64.getDecoder().decode((String)
                driver.executeCdpCommand("Page.printToPDF", Map.of()).get("data"));
    }

    /** With everything unfolded: no complaint, no request, no stray NaN, no empty chart, and no wider than a phone. */
    void assertSound() {
        driver.executeAsyncScript("document.querySelectorAll('details').forEach(one => { one.open = true; });"
                + "setTimeout(() => requestAnimationFrame(arguments[0]), 20)");
        assertThat(texts("#answer > :not(#weaknesses), div > section"))
                .noneMatch(text -> text.matches(".*(NaN|undefined|Infinity|\\[object).*"));
        assertThat(texts(".chart")).isNotEmpty().noneMatch(String::isEmpty);
        setWidth(390);
        run("dispatchEvent(new Event('resize'))");
        assertThat((Long) run("return document.documentElement.scrollWidth")).isLessThanOrEqualTo(390);
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(requests()).containsExactly(address);
    }

    private List<String> requests() {
        return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .map(json -> Json.parse(json, "the browser's log").get("message"))
                .filter(event -> event.get("method").text("").equals("Network.requestWillBeSent"))
                .map(event -> event.find("params.request.url"))
                .map(Node::text)
                .filter(url -> !url.startsWith("data:") && !url.startsWith("blob:"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
