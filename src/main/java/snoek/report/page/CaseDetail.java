package snoek.report.page;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Attaches the tables of a fit or a cohort analysis, with as many cases and draws as a page has room for. */
final class CaseDetail {
    private static final String DRAWS = "draws.csv";
    private static final long DRAW_BYTES = 4_000_000;

    private CaseDetail() {}

    static void attach(Results results, Frame frame, List<String> cases) throws IOException {
        List<String> tables = results.tables();
        tables.remove(DRAWS);
        long drawBytes = results.size(List.of(DRAWS));
        long room = Frame.DETAIL_BYTES - Math.min(drawBytes, DRAW_BYTES);
        int count = (int) Math.max(1, Math.min(cases.size(), room * cases.size() / Math.max(1, results.size(tables))));
        Set<String> kept = new LinkedHashSet<>(cases.subList(0, count));
        frame.choose("case", "Case", kept);
        if (count < cases.size()) {
            frame.omit("The charts and downloads hold the first " + count + " of the "
                    + Words.count(cases.size(), "case") + ". The result's own files hold them all.");
        }
        for (String table : tables) {
            frame.attach(
                    count == cases.size()
                            ? Attachment.whole(results, table)
                            : Attachment.part(
                                    results, table, row -> !row.has("case") || kept.contains(row.text("case"))));
        }
        if (results.has(DRAWS)) {
            long step = 1 + drawBytes * count / cases.size() / DRAW_BYTES;
            frame.attach(
                    step == 1 && count == cases.size()
                            ? Attachment.whole(results, DRAWS)
                            : Attachment.part(
                                    results,
                                    DRAWS,
                                    row -> ((long) row.number("draw") - 1) % step == 0
                                            && kept.contains(row.text("case"))));
            if (step > 1) {
                frame.omit("Densities and traces use one draw in " + step
                        + ". The intervals come from every draw, and the result's own " + DRAWS + " holds them all.");
            }
        }
    }
}
