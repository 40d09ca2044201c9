package snoek.study.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snoek.assessment.YearlyQuantity;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.StockSpec;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.simulation.Layout;
import snoek.simulation.Projection;
import snoek.simulation.Statistic;
import snoek.simulation.Yardsticks;

/** Reads a scenario's periods, reference points, tracked quantities and requirements. */
final class YardstickReader {
    private static final double USUAL_LIMIT = 0.2;

    private final Node root;
    private final Problems problems;

    YardstickReader(Node root, Problems problems) {
        this.root = root;
        this.problems = problems;
    }

    /** {@code years} is 0 where it couldn't be read. */
    Yardsticks read(ModelSpec model, int years, boolean equilibria) {
        int first = model.currentYear();
        int last = first + years - 1;
        List<Yardsticks.Period> periods = new ArrayList<>(List.of(new Yardsticks.Period(Layout.ALL, first, last)));
        root.get("periods").entries().forEach((name, span) -> {
            Yardsticks.Period period = new Yardsticks.Period(
                    name, span.get("0").integer(first), span.get("1").integer(last));
            if (name.equals(Layout.ALL)) {
                problems.error(span, "the period all always exists, and is every projected year; choose another name");
            } else if (years > 0 && (period.first() < first || period.last() > last)) {
                problems.error(span, "must lie within the projected years, " + first + " to " + last);
            }
            periods.add(period);
        });
        Node year = root.find("reference_points.reference_year");
        return new Yardsticks(
                periods,
                limit(equilibria),
                year.isNumber() ? year.integer(0) : null,
                root.get("track").items().stream().map(Node::text).toList(),
                equilibria);
    }

    private Yardsticks.@Nullable Limit limit(boolean equilibria) {
        for (Map.Entry<String, Node> entry :
                root.find("reference_points.limit").entries().entrySet()) {
            if (!equilibria && !entry.getKey().equals("spawning_biomass")) {
                problems.error(
                        entry.getValue(),
                        "needs K or MSY, which a replacement-yield model doesn't have; give the limit as spawning_biomass");
            }
            return new Yardsticks.Limit(entry.getKey(), entry.getValue().number(Double.NaN));
        }
        return equilibria ? new Yardsticks.Limit("depletion", USUAL_LIMIT) : null;
    }

    void check(ModelSpec model, Projection projection) {
        int first = model.stocks().stream().mapToInt(StockSpec::firstYear).max().orElseThrow();
        Node year = root.find("reference_points.reference_year");
        if (year.integer(first) < first || year.integer(first) > model.currentYear()) {
            problems.error(year, "must lie within the model's years, " + first + " to " + model.currentYear());
        }
        List<String> trackable = new ArrayList<>(List.of(Layout.TAC));
        Stream.of(YearlyQuantity.values())
                .filter(quantity -> model.stocks().stream().allMatch(quantity::existsFor))
                .forEach(quantity -> trackable.add(quantity.word()));
        model.series().stream()
                .filter(series -> series.sort().equals("index"))
                .forEach(series -> trackable.add(series.name()));
        for (Node name : root.get("track").items()) {
            int series = model.seriesIndex(name.text());
            if (!trackable.contains(name.text())) {
                problems.error(
                        name, "the model has no such quantity or index; " + Text.suggest(name.text(), trackable));
            } else if (series >= 0 && projection.sampling(model, model.series().get(series)) == null) {
                problems.warn(name, "this index doesn't go on in the projection, so there is nothing to track");
            }
        }
    }

    /** {@code layout} is null where the model couldn't be read. */
    List<Scenario.Requirement> requirements(@Nullable Layout layout) {
        List<Scenario.Requirement> requirements = new ArrayList<>();
        for (Node node : root.get("require").items()) {
            Optional<Statistic> statistic =
                    Statistic.named(node.get("statistic").text(""));
            if (!node.has("at_most") && !node.has("at_least")) {
                problems.error(node, "needs at_most or at_least");
            }
            checkName(node.get("period"), root.get("periods"), Layout.ALL);
            checkName(node.get("trial"), root.get("trials"), Scenario.REFERENCE);
            checkName(node.get("rule"), root.get("rules"));
            if (statistic.isPresent() && layout != null) {
                requirements.add(new Scenario.Requirement(
                        statistic.get(),
                        node.get("period").text(Layout.ALL),
                        node.get("at_most").number(Double.POSITIVE_INFINITY),
                        node.get("at_least").number(Double.NEGATIVE_INFINITY),
                        node.get("rule").text(""),
                        node.get("trial").text(""),
                        stock(node, statistic.get(), layout)));
            }
        }
        return requirements;
    }

    private String stock(Node node, Statistic statistic, Layout layout) {
        List<String> stocks = layout.scores().stream()
                .filter(score -> score.statistic() == statistic)
                .map(score -> layout.stockName(score.stock()))
                .distinct()
                .toList();
        String stock = node.get("stock").text(stocks.contains(Layout.ALL) ? Layout.ALL : "");
        if (stocks.isEmpty()) {
            problems.error(
                    node.get("statistic"),
                    "this scenario doesn't have it: it needs "
                            + switch (statistic.need()) {
                                case REFERENCE_YEAR -> "reference_points.reference_year";
                                case LIMIT -> "reference_points.limit";
                                default -> "K or MSY, which a replacement-yield model doesn't have";
                            });
        } else if (!stock.isEmpty() && !stocks.contains(stock)) {
            problems.error(node.get("stock"), "this statistic is for no such stock; " + Text.suggest(stock, stocks));
        }
        return stock;
    }

    private void checkName(Node name, Node section, String... more) {
        List<String> names =
                Grid.joined(List.of(more), List.copyOf(section.entries().keySet()));
        if (name.isScalar() && !section.broken() && !names.contains(name.text())) {
            problems.error(name, "there is no " + Text.quoted(name.text()) + "; " + Text.suggest(name.text(), names));
        }
    }
}
