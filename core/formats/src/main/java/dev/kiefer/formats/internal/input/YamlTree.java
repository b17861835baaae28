package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds nodes with their lines from the events of the YAML parser. Tags are ignored, so nothing is ever run. */
final class YamlTree {
    private static final String MERGE_KEY = "<<";

    /** A node that aliases can repeat, with the values and levels that each repeat adds. */
    private record Anchored(Node node, long values, int height) {}

    private final FileContent file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private int aliases;
    private int deepest;

    private YamlTree(FileContent file, String text) {
        this.file = file;
        // With the whole text in the buffer, the parser does not copy a long line again and again.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        this.events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** The one document in the text, or nothing if there are only comments. */
    static Optional<Node> parse(FileContent file, String text) {
        try {
            return new YamlTree(file, text).document();
        } catch (MarkedYamlEngineException e) {
            throw YamlFaults.explain(file, text, e);
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.codePoints()
                            .limit(e.getPosition())
                            .filter(letter -> letter == '\n')
                            .count();
            throw file.malformed(
                    line,
                    String.format(Locale.ROOT, "the line holds the control character U+%04X", e.getCodePoint()),
                    "Type the line again, and save the file as UTF-8 text.");
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw file.malformed(
                    0, "this is not valid YAML (" + e.getMessage() + ")", "Compare it with what 'kiefer init' writes.");
        }
    }

    private Optional<Node> document() {
        Node root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent
                    && !(event instanceof ScalarEvent scalar
                            && scalar.getValue().isEmpty())) {
                if (root != null) {
                    throw file.malformed(
                            line(event),
                            "a second YAML document starts here",
                            "Keep one problem in each file, and remove the line of three dashes above.");
                }
                root = node(event, 1);
            }
        }
        return Optional.ofNullable(root);
    }

    private Node node(Event event, int depth) {
        Location where = file.line(line(event));
        if (event instanceof AliasEvent alias) {
            return repeat(alias.getAlias().getValue(), where, depth);
        }
        long valuesBefore = values;
        int deepestBefore = deepest;
        deepest = depth;
        Limit.NESTING.check(depth, where);
        Limit.VALUES.check(++values, where);
        Node node = (event instanceof ScalarEvent scalar
                        ? Node.of(scalar.getValue())
                        : event.getEventId() == Event.ID.SequenceStart ? list(depth) : map(depth))
                .at(where);
        if (event instanceof NodeEvent named && named.getAnchor().isPresent()) {
            anchors.put(named.getAnchor().get().getValue(), new Anchored(node, values - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node repeat(String name, Location where, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw file.malformed(
                    where.line(),
                    "*" + name + " refers to an anchor that is not defined above it",
                    "Mark a value with &" + name + " first, or put quotes around text that starts with *.");
        }
        values += anchored.values();
        deepest = Math.max(deepest, depth + anchored.height());
        Limit.ALIASES.check(++aliases, where);
        Limit.VALUES.check(values, where);
        Limit.NESTING.check(deepest, where);
        return anchored.node();
    }

    private Node list(int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            items.add(node(event, depth + 1));
        }
        return Node.of(items);
    }

    private Node map(int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            Node key = node(event, depth + 1);
            if (!key.isScalar()) {
                throw file.malformed(
                        line(event),
                        "a list or a map stands where a key should",
                        "Remove the extra brackets, or put the key in quotes.");
            }
            Event next = events.next();
            Node value = node(next, depth + 1).at(key.location());
            if (key.text().endsWith(")")
                    && !key.text().contains("(")
                    && value.isScalar()
                    && value.text().isEmpty()) {
                throw file.malformed(
                        line(event),
                        "within { }, a comma ends a value, which cuts off '" + key.text() + "'",
                        "Put quotes around the whole value, as in {formula: \"~ quad(a, b)\"}.");
            }
            boolean isNull = next instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && (scalar.getValue().equals("null") || scalar.getValue().equals("~"));
            Node earlier = isNull ? null : entries.put(key.text(), value);
            if (earlier != null) {
                throw file.malformed(
                        line(event),
                        "the key '" + key.text() + "' is given twice, here and on line "
                                + earlier.location().line(),
                        "Remove or rename one of them.");
            }
        }
        Node merged = entries.remove(MERGE_KEY);
        if (merged != null) {
            for (Node other : merged.isList() ? merged.items() : List.of(merged)) {
                other.entries().forEach(entries::putIfAbsent);
            }
        }
        return Node.of(entries);
    }

    private static int line(Event event) {
        return event.getStartMark().isPresent() ? event.getStartMark().get().getLine() + 1 : 0;
    }
}
