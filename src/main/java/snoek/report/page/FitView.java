package snoek.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The sentences and tables of the page of {@code fit} and {@code diagnose}. */
public final class FitView {
    private static final List<String> HEADLINE = List.of("spawning_biomass", "depletion", "replacement_yield", "msy");
    private static final int MOST_FINDINGS = 2000;

    private final Results results;
    private final Frame frame;
    private final List<String> headline = new ArrayList<>();
    private final CaseEstimates estimates;
    private final FitStatus status;
    private final List<List<Cell>> findings = new ArrayList<>();
    private final List<String> mainFindings = new ArrayList<>();

    FitView(Results results, Frame frame) throws IOException {
        this.results = results;
        this.frame = frame;
        List<String> stocks = Results.texts(results.about("stocks"));
        for (String stock : stocks) {
            for (String quantity : HEADLINE) {
                headline.add(stock.equals("all") ? quantity : stock + "." + quantity);
            }
        }
        Set<String> held = new HashSet<>(headline);
        held.addAll(List.of("nll", "aic"));
        this.estimates = new CaseEstimates(results, held);
        headline.retainAll(estimates.quantities());
        this.status = new FitStatus(results, estimates, stocks);
        CaseDetail.attach(results, frame, estimates.names());
        frame.choose("stock", "Stock", stocks);
        if (results.has("diagnostics.csv")) {
            readFindings();
        }
    }

    private void readFindings() throws IOException {
        boolean several = severalCases();
        try (Rows rows = results.rows("diagnostics.csv")) {
            while (rows.next()) {
                if (findings.size() == MOST_FINDINGS) {
                    frame.omit("The table of tests shows the first " + Words.count(MOST_FINDINGS, "row")
                            + " of diagnostics.csv.");
                    break;
                }
                if (rows.text("test").equals("jitter")) {
                    mainFindings.add("Other starting values. " + rows.text("verdict"));
                } else if (rows.text("test").equals("retrospective")) {
                    mainFindings.add("Retrospective of " + rows.text("subject") + ". " + rows.text("verdict"));
                }
                double value = rows.number("value");
                findings.add(List.of(
                        Cell.words(rows.text("test"), several && rows.has("case") ? rows.text("case") : ""),
                        Cell.words(rows.text("subject")).styled("path"),
                        Cell.number(Digits.significant(value, 3), value),
                        Cell.words(rows.text("verdict"))));
            }
        }
    }

    public Frame frame() {
        return frame;
    }

    public boolean diagnosed() {
        return results.kind().equals("diagnose");
    }

    public boolean ageStructured() {
        return results.about("dynamics").text("").equals("age_structured");
    }

    public boolean severalCases() {
        return estimates.names().size() > 1;
    }

    public String subtitle() {
        int cases = estimates.names().size();
        return (ageStructured() ? "An age-structured model" : "A replacement-yield model")
                + ", fitted up to the start of " + results.about("current_year").text("")
                + (cases > 1 ? ", in " + Words.count(cases, "case") : "") + ".";
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(status.sentences);
        if (severalCases() && !headline.isEmpty()) {
            sentences.add("These figures are those of the first case, "
                    + estimates.names().get(0) + "." + range(headline.get(0)));
        }
        return sentences;
    }

    private String range(String quantity) {
        TreeMap<Double, String> ordered = new TreeMap<>();
        for (String name : estimates.names()) {
            CaseEstimates.Estimate one = estimates.of(name, quantity);
            if (one.exists()) {
                ordered.put(one.value(), one.cell().text() + results.unit() + " (" + name + ")");
            }
        }
        String of = quantity.contains(".") ? " of " + quantity.substring(0, quantity.indexOf('.')) : "";
        return ordered.size() < 2
                ? ""
                : " Over all cases the biomass" + of + " runs from "
                        + ordered.firstEntry().getValue() + " to "
                        + ordered.lastEntry().getValue() + ".";
    }

    public List<Cell> figures() {
        return status.figures;
    }

    /** A row for every case. */
    public Grid overview() {
        List<Cell> head =
                new ArrayList<>(List.of(Cell.words("Case"), Cell.heading("nll", ""), Cell.heading("AIC", "")));
        for (String quantity : headline) {
            head.add(Cell.heading(QuantityNames.title(quantity, results.unit()), ""));
        }
        head.add(Cell.heading("Parameters on a bound", ""));
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : estimates.names()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.words(name)));
            for (String quantity : List.of("nll", "aic")) {
                double value = estimates.of(name, quantity).value();
                row.add(Cell.number(Digits.fixed(value, -2), value));
            }
            for (String quantity : headline) {
                row.add(estimates.of(name, quantity).cell());
            }
            row.add(Cell.number(String.valueOf(estimates.onBounds(name)), estimates.onBounds(name)));
            rows.add(row);
        }
        return new Grid("", head, rows, true);
    }

    public boolean allCompared() {
        return estimates.names().size() <= CaseEstimates.MOST_COMPARED;
    }

    public int compared() {
        return estimates.compared().size();
    }

    private Map<String, List<String>> groups() {
        List<String> likelihood = new ArrayList<>();
        List<String> derived = new ArrayList<>();
        List<String> parameters = new ArrayList<>();
        List<String> data = new ArrayList<>();
        List<String> fixed = new ArrayList<>();
        for (String quantity : estimates.quantities()) {
            if (QuantityNames.isLikelihood(quantity)) {
                likelihood.add(quantity);
            } else if (QuantityNames.isOfData(quantity)) {
                data.add(quantity);
            } else if (QuantityNames.isResult(quantity)) {
                derived.add(quantity);
            } else {
                (estimates.moves(quantity) ? parameters : fixed).add(quantity);
            }
        }
        Map<String, List<String>> groups = new LinkedHashMap<>();
        groups.put("The stock and its reference points", derived);
        groups.put("Negative log-likelihood (nll), its parts, and AIC", likelihood);
        groups.put("Parameters", parameters);
        groups.put("Catchability (q) and residual sd (sigma)", data);
        groups.put("", fixed);
        return groups;
    }

    /** With one case, a table for each group of quantities; with several, the cases side by side. */
    public List<Grid> estimates() {
        Map<String, List<String>> groups = groups();
        groups.remove("");
        if (severalCases()) {
            return estimates.sideBySide(groups, results.unit());
        }
        List<Grid> grids = new ArrayList<>();
        for (Map.Entry<String, List<String>> group : groups.entrySet()) {
            if (!group.getValue().isEmpty()) {
                grids.add(ofOneCase(group.getKey(), group.getValue()));
            }
        }
        return grids;
    }

    private Grid ofOneCase(String caption, List<String> quantities) {
        Grid grid = estimates
                .sideBySide(Map.of(caption, quantities), results.unit())
                .get(0);
        return new Grid(caption, grid.head(), grid.rows(), false);
    }

    /** The numbers that are the same in every case and have no standard error. */
    public Grid fixed() {
        List<List<Cell>> rows = new ArrayList<>();
        String first = estimates.names().get(0);
        for (String quantity : groups().getOrDefault("", List.of())) {
            rows.add(List.of(
                    Cell.words(quantity).styled("path"),
                    estimates.of(first, quantity).cell()));
        }
        return new Grid("", List.of(Cell.words("Quantity"), Cell.heading("Value", "")), rows, false);
    }

    /** The verdicts that bear on the answer itself. */
    public List<String> mainFindings() {
        return mainFindings;
    }

    public Grid findings() {
        return new Grid(
                "",
                List.of(Cell.words("Test"), Cell.words("Subject"), Cell.heading("Value", ""), Cell.words("Verdict")),
                findings,
                true);
    }
}
