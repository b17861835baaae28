package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import java.util.Map;

/** A design problem as it was stated, in a file or in Java. It is immutable, and is checked when an engine reads it. */
public final class Problem {
    private final Node node;
    private final TableSource tables;

    private Problem(Node node, TableSource tables) {
        this.node = node;
        this.tables = tables;
    }

    /** The problem whose keys are those of a problem file. */
    public static Problem of(Node root, TableSource tables) {
        if (!root.isMap()) {
            throw root.error(
                    "a problem is made of keys with values, but none were found",
                    "Start it with the keys factors: and model:, each on a line of its own.");
        }
        return new Problem(root, tables);
    }

    public static ProblemBuilder builder() {
        return new ProblemBuilder();
    }

    public Node node() {
        return node;
    }

    public TableSource tables() {
        return tables;
    }

    /** This problem with one top-level key added or replaced. Errors in the value are reported at the value's place. */
    public Problem with(String key, Node value) {
        return new Problem(node.with(key, value), tables);
    }

    /** This problem without some top-level keys. */
    public Problem without(String... keys) {
        return new Problem(node.without(keys), tables);
    }

    /** This problem, asking for an exact design. */
    public Problem withRuns(int runs) {
        return with("runs", Node.of(runs).at(whole()));
    }

    public Problem withAlgorithm(String name) {
        return with("algorithm", Node.of(name).at(whole()));
    }

    /** This problem with another value for one of the constants that it declares. */
    public Problem withConstant(String name, double value) {
        Node constants = node.find("constants")
                .filter(Node::isMap)
                .orElseGet(() -> Node.of(Map.of()).at(whole()));
        if (constants.entries().isEmpty()) {
            throw new InputException(
                    InputException.Kind.UNKNOWN_NAME,
                    constants.location(),
                    "unknown constant '" + name + "'",
                    "The problem has none. Add constants: {" + name + ": 1}, and write " + name
                            + " in place of the number that is to change.");
        }
        Node old = constants
                .find(name)
                .orElseThrow(() -> InputException.unknown(
                        constants.location(),
                        "constant",
                        name,
                        constants.entries().keySet()));
        return with("constants", constants.with(name, Node.of(value).at(old.location())));
    }

    private Location whole() {
        return new Location(node.location().source(), 0);
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
