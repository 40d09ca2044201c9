package snoek.assessment.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.Timing;
import snoek.assessment.spec.View;
import snoek.input.Location;
import snoek.input.Node;
import snoek.input.Text;

/** Reads what a series looks at, and keeps the rows that fall within the model's years. */
final class Views {
    private final Reading reading;
    private final List<FleetSpec> fleets;
    private final Years years;

    Views(Reading reading, List<FleetSpec> fleets, Years years) {
        this.reading = reading;
        this.fleets = fleets;
        this.years = years;
    }

    /** The components that a series names by {@code fleet} or {@code components}; none after a mistake. */
    List<View> ofFishery(Node series) {
        List<ComponentSpec> chosen = new ArrayList<>();
        int before = reading.problems.count();
        if (series.has("fleet")) {
            int fleet = reading.find(series.get("fleet"), reading.root.get("fleets"), "fleet");
            chosen.addAll(fleet < 0 ? List.of() : fleets.get(fleet).components());
        }
        for (Node name : series.get("components").items()) {
            addNamed(name, chosen);
        }
        boolean found = !chosen.isEmpty();
        if (series.has("stock")) {
            int stock = reading.stockOf(series);
            chosen.removeIf(component -> component.stock() != stock);
        }
        if (series.has("region")) {
            chosen.removeIf(
                    component -> !component.region().equals(series.get("region").text("")));
        }
        if (found && chosen.isEmpty() && reading.problems.count() == before) {
            reading.problems.error(series, "sums over no component: none has that stock and region");
        }
        return chosen.stream()
                .filter(component -> component.stock() >= 0)
                .map(View::of)
                .toList();
    }

    private void addNamed(Node name, List<ComponentSpec> chosen) {
        Map<String, List<ComponentSpec>> known = new LinkedHashMap<>();
        for (FleetSpec fleet : fleets) {
            known.put(fleet.name(), fleet.components());
            fleet.components().forEach(component -> known.put(component.name(), List.of(component)));
        }
        List<ComponentSpec> named = known.get(name.text(""));
        if (named == null) {
            reading.problems.error(
                    name,
                    "there is no component " + Text.quoted(name.text("")) + "; "
                            + Text.suggest(name.text(""), known.keySet()));
        } else if (!Collections.disjoint(chosen, named)) {
            reading.problems.error(name, "is in the sum already");
        } else {
            chosen.addAll(named);
        }
    }

    /** Whether a row is to be fitted. One that can't be is reported. */
    boolean keeps(String series, List<View> views, Timing timing, int year, double month, Location location) {
        if (!years.known()) {
            return true;
        }
        if (year < years.first() || year > years.current()) {
            if (year > years.current() || reading.ageStructured()) {
                reading.problems.warn(
                        location,
                        series + ": " + year + " is outside the catch years, " + years.first() + " to " + years.last()
                                + ", so the row is left out");
            }
            return false;
        }
        if (!timing.takenBy(year, month, years.current())) {
            reading.problems.error(
                    location,
                    series + ": " + year
                            + " has no catch yet, so only a start_of_year row may be in it. Add that year's catch, or take the row out");
            return false;
        }
        if (!views.isEmpty() && views.stream().noneMatch(view -> view.startedBy(year))) {
            int starts = views.stream()
                    .mapToInt(view -> requireNonNull(view.component()).firstYear())
                    .min()
                    .orElseThrow();
            reading.problems.error(
                    location, series + ": " + year + " is before any of its components starts, in " + starts);
            return false;
        }
        for (View view : views) {
            int starts = reading.firstYear(view.stock(), years);
            if (view.component() == null && year < starts) {
                reading.problems.error(location, series + ": " + year + " is before its stock's first year, " + starts);
                return false;
            }
        }
        return true;
    }

    boolean estimated(View view) {
        return fleets.stream()
                .anyMatch(fleet -> fleet.catches() == null && fleet.components().contains(view.component()));
    }

    /** Whether the views are all of fleets with known catches, and those caught nothing in a year. */
    boolean caughtNothing(List<View> views, int year) {
        for (FleetSpec fleet : fleets) {
            double[] catches = fleet.catches();
            boolean viewed = views.stream().anyMatch(view -> fleet.components().contains(view.component()));
            if (viewed && (catches == null || !years.known() || catches[year - years.first()] > 0)) {
                return false;
            }
        }
        return !views.isEmpty();
    }
}
