package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds nodes with their lines from the events of the YAML parser. No tag is acted on, so nothing is ever run. */
final class YamlTree {
    private static final String MERGE_KEY = "<<";
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    /** The values under this key are categories, of which one may well be called Null. */
    private static final String SETTINGS_KEY = "at";

    /** A node that aliases can repeat, with the values and levels that each repeat adds. */
    private record Anchored(Node node, long values, int height) {}

    private final FileContent file;
    private final Iterator<Event> events;
    private final YamlSlips slips;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private int aliases;
    private int deepest;

    private YamlTree(FileContent file, String text) {
        this.file = file;
        this.slips = new YamlSlips(file, text);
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
                root = node(event, "", 1);
            }
        }
        slips.checkAnchors();
        return Optional.ofNullable(root);
    }

    /** The node that starts with an event; {@code key} is the nearest one above it. */
    private Node node(Event event, String key, int depth) {
        slips.checkTag(event);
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
                        : event instanceof SequenceStartEvent start ? list(start, key, depth) : map(key, depth))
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
        slips.use(name);
        values += anchored.values();
        deepest = Math.max(deepest, depth + anchored.height());
        Limit.ALIASES.check(++aliases, where);
        Limit.VALUES.check(values, where);
        Limit.NESTING.check(deepest, where);
        return anchored.node();
    }

    private Node list(SequenceStartEvent start, String key, int depth) {
        List<Node> items = new ArrayList<>();
        List<ScalarEvent> unquoted = new ArrayList<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            items.add(node(event, key, depth + 1));
            if (event instanceof ScalarEvent scalar && scalar.isPlain()) {
                unquoted.add(scalar);
            }
        }
        slips.checkList(key, start, unquoted);
        return Node.of(items);
    }

    /** A key whose value is null counts as not given. */
    private Node map(String parent, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Set<String> nulls = new HashSet<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            Node key = node(event, parent, depth + 1);
            if (!key.isScalar()) {
                throw file.malformed(
                        line(event),
                        "a list or a map stands where a key should",
                        "Remove the extra brackets, or put the key in quotes.");
            }
            Event next = events.next();
            Node value = node(next, key.text(), depth + 1).at(key.location());
            slips.checkEntry(event, next);
            Node earlier = entries.put(key.text(), value);
            if (earlier != null) {
                throw file.malformed(
                        line(event),
                        "the key '" + key.text() + "' is given twice, here and on line "
                                + earlier.location().line(),
                        "Remove or rename one of them.");
            }
            if (next instanceof ScalarEvent scalar && isNull(scalar, parent)) {
                nulls.add(key.text());
            }
        }
        Node merged = entries.remove(MERGE_KEY);
        if (merged != null && !nulls.contains(MERGE_KEY)) {
            for (Node other : merged.isList() ? merged.items() : List.of(merged)) {
                other.entries().forEach(entries::putIfAbsent);
            }
        }
        entries.keySet().removeAll(nulls);
        return Node.of(entries);
    }

    private static boolean isNull(ScalarEvent scalar, String parent) {
        boolean mayBeCategory = parent.equals(SETTINGS_KEY) && scalar.getValue().startsWith("N");
        return scalar.isPlain()
                && NULLS.contains(scalar.getValue())
                && !mayBeCategory
                && scalar.getTag().filter(tag -> tag.endsWith(":str")).isEmpty();
    }

    static int line(Event event) {
        return event.getStartMark().isPresent() ? event.getStartMark().get().getLine() + 1 : 0;
    }
}
