package dev.kiefer.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable piece of a problem as it was written: a scalar, a list or a map, with its place in the file. Scalars
 * stay text until an option reads them, so a category called {@code 01} or {@code no} keeps its spelling.
 */
public final class Node {
    private final @Nullable String text;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> entries;
    private final Location location;

    private Node(
            @Nullable String text, @Nullable List<Node> items, @Nullable Map<String, Node> entries, Location location) {
        this.text = text;
        this.items = items;
        this.entries = entries;
        this.location = location;
    }

    public static Node of(String text) {
        return new Node(text, null, null, Location.NOWHERE);
    }

    /** A number, with infinities spelt as in YAML. */
    public static Node of(double number) {
        if (Double.isInfinite(number)) {
            return of(number > 0 ? ".inf" : "-.inf");
        }
        return of(number == (int) number ? Integer.toString((int) number) : Double.toString(number));
    }

    public static Node of(List<Node> items) {
        return new Node(null, List.copyOf(items), null, Location.NOWHERE);
    }

    /** A map, which keeps the order of its keys. */
    public static Node of(Map<String, Node> entries) {
        return new Node(null, null, Collections.unmodifiableMap(new LinkedHashMap<>(entries)), Location.NOWHERE);
    }

    /** This node, at another place. The value of a map entry is placed at the line of its key. */
    public Node at(Location place) {
        return new Node(text, items, entries, place);
    }

    public Location location() {
        return location;
    }

    public boolean isScalar() {
        return text != null;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isMap() {
        return entries != null;
    }

    public String text() {
        if (text == null) {
            throw mismatch("a single value", "Remove the brackets, or put the value in quotes.");
        }
        return text;
    }

    public boolean flag() {
        String word = text().toLowerCase(Locale.ROOT);
        if (!List.of("true", "yes", "false", "no").contains(word)) {
            throw mismatch("true or false", "Write true or false.");
        }
        return word.equals("true") || word.equals("yes");
    }

    public List<Node> items() {
        if (items == null) {
            throw mismatch("a list", "Write it as [first, second].");
        }
        return items;
    }

    public Map<String, Node> entries() {
        if (entries == null) {
            throw mismatch("keys with values", "Write it as {key: value}, with a space after each colon.");
        }
        return entries;
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    /** This map with one entry added or replaced. */
    public Node with(String key, Node value) {
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        changed.put(key, value);
        return of(changed).at(location);
    }

    /** This map without some keys. */
    public Node without(String... keys) {
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        changed.keySet().removeAll(Arrays.asList(keys));
        return of(changed).at(location);
    }

    /** Refuses any key of this map that is not known, and suggests the nearest that is. */
    public void allowOnly(Collection<String> known) {
        for (Map.Entry<String, Node> entry : entries().entrySet()) {
            if (!known.contains(entry.getKey())) {
                throw InputException.unknown(entry.getValue().location, "key", entry.getKey(), known);
            }
        }
    }

    /** The position of this scalar among known names; {@code what} is a noun for the error, such as "factor". */
    public int indexIn(List<String> known, String what) {
        int index = known.indexOf(text());
        if (index < 0) {
            throw InputException.unknown(location, what, text(), known);
        }
        return index;
    }

    /** An {@link InputException.Kind#INVALID} error at this node. */
    public InputException error(String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, location, reason, remedy);
    }

    private InputException mismatch(String expected, String remedy) {
        String found = text == null
                ? (isList() ? "a list" : "keys with values")
                : text.isEmpty() ? "nothing" : "'" + text + "'";
        return error("expected " + expected + " but found " + found, remedy);
    }

    /** This node on one line, in the style of YAML. */
    @Override
    public String toString() {
        if (entries == null) {
            return items == null ? text() : items.toString();
        }
        StringJoiner line = new StringJoiner(", ", "{", "}");
        entries.forEach((key, value) -> line.add(key + ": " + value));
        return line.toString();
    }
}
