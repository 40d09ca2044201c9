package snoek.rules.kinds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snoek.input.Node;

/** What a rule asks to see, each with the place in its file that asks, so that the model can be checked for it. */
public final class Needs {
    private final Map<String, Node> series = new LinkedHashMap<>();
    private final Map<String, Node> indices = new LinkedHashMap<>();
    private final Map<String, Node> compositions = new LinkedHashMap<>();
    private final List<Node> assessment = new ArrayList<>();
    private final List<Node> equilibria = new ArrayList<>();
    private boolean anything;

    /** An index, or a composition's mean length. */
    public String observations(String name, Node at) {
        series.putIfAbsent(name, at);
        return name;
    }

    public String index(String name, Node at) {
        indices.putIfAbsent(name, at);
        return observations(name, at);
    }

    public String composition(String name, Node at) {
        compositions.putIfAbsent(name, at);
        return observations(name, at);
    }

    /** Estimates that any model has. */
    public void estimates(Node at) {
        assessment.add(at);
    }

    /** Estimates that need K or MSY. */
    public void referencePoints(Node at) {
        assessment.add(at);
        equilibria.add(at);
    }

    /** For a class or a program, whose wants can't be read from its file. */
    public void anything() {
        anything = true;
    }

    public boolean observesNothing() {
        return !anything && series.isEmpty();
    }

    public boolean wants(String name) {
        return anything || series.containsKey(name);
    }

    public Map<String, Node> series() {
        return series;
    }

    public Map<String, Node> indices() {
        return indices;
    }

    public Map<String, Node> compositions() {
        return compositions;
    }

    public List<Node> assessment() {
        return assessment;
    }

    public List<Node> equilibria() {
        return equilibria;
    }
}
