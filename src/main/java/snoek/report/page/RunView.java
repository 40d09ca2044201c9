package snoek.report.page;

import static snoek.report.page.RiskFigures.REFERENCE;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snoek.input.Node;
import snoek.report.CsvWriter;
import snoek.simulation.Layout;
import snoek.simulation.Statistic;

/** The answer of the page of {@code run} and {@code tune}, which stands without its scripts. */
public final class RunView {
    private final Results results;
    private final Frame frame;
    private final RiskFigures figures;
    private final Requirements requirements;
    private final TradeOff tradeOff;
    private final int models;
    private final List<String> lead = new ArrayList<>();

    RunView(Results results, Frame frame) throws IOException {
        this.results = results;
        this.frame = frame;
        Assumptions assumptions = new Assumptions(results);
        this.figures = new RiskFigures(results, assumptions);
        this.requirements = new Requirements(results, figures);
        this.tradeOff = new TradeOff(figures, assumptions);
        ModelDetail detail = new ModelDetail(results, frame);
        this.models = detail.count();
        offerChoices();
        List<Attachment> derived = new ArrayList<>(assumptions.tables());
        derived.add(PooledHistory.of(results));
        derived.add(statistics());
        detail.attach(assumptions.worstModels(figures.risk()), derived);
        if (tuned()) {
            lead.add(tuning());
        }
        if (requirements.any()) {
            lead.add(requirements.headline());
        }
        lead.add(String.join(" ", tradeOff.costs(requirements.meeting())));
    }

    private void offerChoices() {
        Map<String, String> periods = new LinkedHashMap<>();
        for (String period : results.about("periods").entries().keySet()) {
            periods.put(period, period + ": " + figures.years(period));
        }
        frame.choose("period", "Period", periods);
        frame.choose("trial", "Trial", figures.trials());
        Map<String, String> stocks = new LinkedHashMap<>(Map.of(Layout.ALL, "All stocks"));
        for (String stock : figures.stocks()) {
            stocks.putIfAbsent(stock, stock);
        }
        frame.choose("stock", "Stock", stocks);
    }

    /** What the scripts need to know of each statistic, and a key for whoever downloads the tables. */
    private Attachment statistics() {
        StringWriter text = new StringWriter();
        CsvWriter table = new CsvWriter(text);
        table.row("statistic", "title", "meaning", "scale", "better");
        for (Statistic one : Statistic.values()) {
            if (figures.has(one)) {
                String better = Measure.higherIsBetter(one) ? "higher" : "lower";
                table.row(one.word(), one.title(), one.meaning(), Measure.scale(one), better);
            }
        }
        return Attachment.derived("statistics.csv", text.toString());
    }

    private String tuning() throws IOException {
        Node tuning = results.about("tuning");
        List<Double> values = new ArrayList<>();
        try (Rows rows = results.rows("tuned.csv")) {
            while (rows.next()) {
                values.add(rows.number("value"));
            }
            if (values.size() < 4) {
                throw rows.damaged("needs the value, the statistic reached, its se and the target");
            }
            Statistic statistic = rows.statistic(tuning.get("statistic").text(""));
            String stock = tuning.get("stock").text(Layout.ALL);
            boolean reached = tuning.get("reached").flag(false);
            return figures.quoted(tuning.get("rule").text(""))
                    + (reached ? " is tuned to " : " can't reach its target. It comes nearest with ")
                    + tuning.get("path").text("") + " = " + Digits.significant(values.get(0), 4)
                    + ", which replaces the rule's own value throughout this page. That gives "
                    + new Measure(statistic, values.get(1), values.get(2)).text(results.unit()) + " for "
                    + Measure.phrase(statistic) + " (" + (stock.equals(Layout.ALL) ? "" : stock + ", ")
                    + figures.years(tuning.get("period").text("")) + "), against a target of "
                    + Measure.exactly(statistic, values.get(3), results.unit()) + ".";
        }
    }

    public Frame frame() {
        return frame;
    }

    public boolean tuned() {
        return results.has("tuned.csv");
    }

    public String subtitle() {
        int trials = figures.trials().size() - 1;
        return Words.count(figures.rules().size(), "rule") + " for the total allowable catch (TAC), from "
                + figures.years(Layout.ALL) + ", in "
                + Words.count(results.about("replicates").integer(0), "simulated future")
                + (models == 1 ? " of one model" : " of each of " + Words.count(models, "model"))
                + (trials > 0 ? ", with " + Words.count(trials, "robustness trial") : "") + ".";
    }

    public List<String> lead() {
        return lead;
    }

    public List<String> details() {
        List<String> sentences = new ArrayList<>(requirements.details());
        sentences.addAll(tradeOff.details());
        if (!requirements.any()) {
            sentences.add("The scenario sets no requirements, so no rule passes or fails.");
        }
        return sentences;
    }

    /** What the answer's figures are of, and its terms. */
    public String terms() {
        String limit = results.about("limit").text("");
        return "Means over " + figures.years(Layout.ALL)
                + (figures.trials().size() > 1 ? ", in the reference trial. " : ". ")
                + (limit.isEmpty() ? "" : "The limit is " + limit + ". ")
                + "After ± stands one standard error. It measures Monte Carlo error, the luck of simulating only so"
                + " many futures, and not how sure the models are. A risk of 0% says only that no simulated future went so.";
    }

    /** A row for every rule. */
    public Grid summary() {
        List<String> comparable = figures.comparable();
        boolean costs = comparable.size() > 1;
        String yearly = (results.unit() + " a year").strip();
        List<Cell> head = new ArrayList<>(List.of(Cell.words("Rule")));
        if (requirements.any()) {
            head.add(Cell.words("Requirements"));
        }
        head.add(Cell.heading("Mean catch", yearly));
        if (costs) {
            head.add(Cell.heading("Catch given up", yearly));
        }
        for (String stock : figures.stocks()) {
            head.add(Cell.heading(figures.risk().title(), stock.equals(Layout.ALL) ? "" : stock));
        }
        head.add(Cell.heading(Statistic.AAV.title(), ""));
        String richest = costs ? tradeOff.richest(comparable) : "";
        List<List<Cell>> rows = new ArrayList<>();
        for (String rule : figures.rules()) {
            List<Cell> row = new ArrayList<>(List.of(figures.heading(rule)));
            if (requirements.any()) {
                row.add(requirements.verdict(rule));
            }
            row.add(figures.meanCatch(rule).cell());
            if (costs) {
                Measure lost = figures.meanCatch(richest).minus(figures.meanCatch(rule));
                row.add(Cell.number(lost.value() == 0 ? "0" : lost.cell().text(), lost.value()));
            }
            for (String stock : figures.stocks()) {
                row.add(figures.of(REFERENCE, rule, stock, figures.risk()).cell());
            }
            row.add(figures.of(REFERENCE, rule, Layout.ALL, Statistic.AAV).cell());
            rows.add(row);
        }
        return new Grid("", head, rows, true);
    }

    public Grid requirements() {
        return requirements.table();
    }
}
