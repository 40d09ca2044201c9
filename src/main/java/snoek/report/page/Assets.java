package snoek.report.page;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The styles, scripts and licences that every page carries inside it. */
public final class Assets {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
    private static final String ZRENDER = "/META-INF/resources/webjars/zrender/5.3.1/";
    private static final List<String> COMMON =
            List.of("dom", "numbers", "tables", "marks", "charts", "figures", "sorting");
    private static final List<String> FIT =
            List.of("fit-stock", "fit-monitor", "fit-data", "fit-biology", "fit-draws", "diagnose");
    private static final List<String> RUN =
            List.of("run-results", "run-risk", "run-trade-off", "run-fans", "run-kobe", "run-assumptions", "tune");

    private Assets() {}

    public static String styles() {
        return text("page.css") + text("print.css");
    }

    public static String licences() {
        return text(ECHARTS + "NOTICE") + "\n" + text(ECHARTS + "LICENSE") + "\n\nd3\n\n"
                + text(ECHARTS + "licenses/LICENSE-d3") + "\n\nZRender\n\n" + text(ZRENDER + "LICENSE");
    }

    /** The chart library and the page's own scripts, which end the page. */
    static void writeScripts(String kind, OutputStream out) throws IOException {
        List<String> names = new ArrayList<>(COMMON);
        names.addAll(
                switch (kind) {
                    case "cohort" -> List.of("cohort");
                    case "fit", "diagnose" -> FIT;
                    default -> RUN;
                });
        names.add("start");
        write("<script>", out);
        out.write(bytes(ECHARTS + "dist/echarts.min.js"));
        write("</script>\n<script>\n'use strict';\n", out);
        for (String name : names) {
            out.write(bytes(name + ".js"));
        }
        write("</script>\n", out);
    }

    static void write(String markup, OutputStream out) throws IOException {
        out.write(markup.getBytes(StandardCharsets.UTF_8));
    }

    private static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(String name) {
        try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
