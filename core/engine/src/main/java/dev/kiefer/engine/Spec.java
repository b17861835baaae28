package dev.kiefer.engine;

import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An extension and its options, as {@code {type: NAME, option: value}} is in a file. The engine knows no plugin by name, so
 * names and options are checked against the installed plugins when the problem is read. Immutable.
 */
public final class Spec {
    private final Node node;
    private final List<Table> tables;

    private Spec(Node node, List<Table> tables) {
        this.node = node;
        this.tables = tables;
    }

    /** The extension with this name, and no options yet. */
    public static Spec of(String name) {
        return map().with("type", name);
    }

    /** Keys with values that name no extension, such as the setting of a guess or one part of a compound criterion. */
    public static Spec map() {
        return new Spec(Node.of(Map.of()), List.of());
    }

    /** The prior of one parameter, as {@code {NAME: [arguments]}} is in a file. */
    public static Spec marginal(String name, double... arguments) {
        return map().with(name, arguments);
    }

    public Spec with(String key, double number) {
        return with(key, Node.of(number));
    }

    /** Sets an option to a word, a formula, an expression or the name of another extension. */
    public Spec with(String key, String text) {
        return with(key, Node.of(text));
    }

    public Spec with(String key, boolean flag) {
        return with(key, Boolean.toString(flag));
    }

    public Spec with(String key, double[] numbers) {
        return with(key, list(numbers));
    }

    public Spec with(String key, double[][] rows) {
        return with(key, Node.of(Arrays.stream(rows).map(Spec::list).toList()));
    }

    /** Sets an option to a list of names, formulas or expressions. */
    public Spec with(String key, List<String> texts) {
        return with(key, Node.of(texts.stream().map(text -> Node.of(text)).toList()));
    }

    public Spec with(String key, Spec other) {
        return with(key, other.node, other.tables);
    }

    /** Sets an option to a model, such as the rival of a criterion. */
    public Spec with(String key, ModelSpec model) {
        return with(key, model.spec());
    }

    /** Sets an option that in a file would name a table. */
    public Spec with(String key, Table table) {
        return with(key, Node.of(table.source()), List.of(table));
    }

    /** Sets an option to a value of any shape. */
    public Spec with(String key, Node value) {
        return with(key, value, List.of());
    }

    /** Adds an item to the end of the list under a key. */
    public Spec adding(String key, Spec item) {
        return adding(key, item.node, item.tables);
    }

    Spec adding(String key, Node item, List<Table> more) {
        List<Node> items = new ArrayList<>(node.find(key).map(Node::items).orElse(List.of()));
        items.add(item);
        return with(key, Node.of(items), more);
    }

    /** Changes the map under a key, which is empty at first. */
    Spec within(String key, UnaryOperator<Spec> change) {
        return with(
                key,
                change.apply(
                        node.find(key).map(inner -> new Spec(inner, List.of())).orElse(map())));
    }

    private Spec with(String key, Node value, List<Table> more) {
        return new Spec(
                node.with(key, value),
                Stream.concat(tables.stream(), more.stream()).toList());
    }

    Problem toProblem() {
        return Problem.of(node, TableSource.of(tables.toArray(Table[]::new)));
    }

    private static Node list(double[] numbers) {
        return Node.of(Arrays.stream(numbers).mapToObj(Node::of).toList());
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
