package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.internal.Commas;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;

/** Refuses text that is valid YAML, but in which YAML would drop, split or join what was typed without a word. */
final class YamlSlips {
    /** The tags of YAML itself, such as !!str, which nobody types by accident. */
    private static final String OWN_TAGS = "tag:yaml.org,2002:";

    private static final Pattern NEXT_ITEM = Pattern.compile("\\R *- ");
    private static final Pattern STATEMENT = Pattern.compile("[<>=~]|\\bin\\b");
    private static final Pattern NUMBER_SIGN = Pattern.compile(" #\\d");

    private final FileContent file;
    private final int[] letters;

    /** The anchors on items of text, with their lines. */
    private final Map<String, Integer> anchors = new LinkedHashMap<>();

    private final Set<String> used = new HashSet<>();

    YamlSlips(FileContent file, String text) {
        this.file = file;
        // The parser counts code points.
        this.letters = text.codePoints().toArray();
    }

    static InputException tag(FileContent file, int line) {
        return file.malformed(
                line,
                "YAML takes a ! at the start of a value for a tag, and drops it",
                "Write not in its place, as in not (x > 5 and z > 5), or put quotes around the whole value.");
    }

    void checkTag(Event event) {
        Optional<String> tag = event instanceof ScalarEvent scalar
                ? scalar.getTag()
                : event instanceof CollectionStartEvent start ? start.getTag() : Optional.empty();
        if (tag.isPresent() && !tag.get().startsWith(OWN_TAGS)) {
            throw tag(file, YamlTree.line(event));
        }
    }

    /** Within braces, what follows a comma is a new key even if it has no colon. */
    void checkEntry(Event key, Event value) {
        if (!(key instanceof ScalarEvent name && value instanceof ScalarEvent scalar && scalar.isPlain())) {
            return;
        }
        if (scalar.getValue().isEmpty() && !typed(end(key), end(value)).contains(":")) {
            throw stray(name);
        }
        boolean isBelowItsKey = YamlTree.line(value) > YamlTree.line(key);
        if (name.getValue().equals("constraints")
                && isBelowItsKey
                && scalar.getValue().startsWith("-")) {
            throw file.malformed(
                    YamlTree.line(value),
                    "the dash has no space after it, so it would be read as a minus sign",
                    "Start each constraint with a dash and a space. Any minus sign comes after those.");
        }
    }

    private InputException stray(ScalarEvent key) {
        String text = key.getValue();
        if (text.matches("[^(]*[^\\s(<>=!](:|\\s*=)[^=]*") && !text.endsWith(")")) {
            return file.malformed(
                    YamlTree.line(key),
                    "'" + text + "' is not a key with a value",
                    "Write key: value, with a space after the colon.");
        }
        return file.malformed(
                YamlTree.line(key),
                "within { }, a comma ends a value, which cuts off '" + text + "'",
                Character.isDigit(text.isEmpty() ? ' ' : text.charAt(0)) && !text.contains(")")
                        ? "Write decimals with a point, thousands with no separator, and a list in [ ]."
                        : "Put quotes around the whole value, as in {formula: \"~ quad(a, b)\"}. If it is a key, give it a colon and a value.");
    }

    /** Checks the unquoted items of the list that a key holds. */
    void checkList(String key, SequenceStartEvent start, List<ScalarEvent> items) {
        for (ScalarEvent item : items) {
            if (!Numeral.isPlain(item.getValue())) {
                item.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), YamlTree.line(item)));
            }
            checkJoined(item);
            if (key.equals("categories")
                    && NUMBER_SIGN.matcher(typed(end(item), end(item) + 3)).matches()) {
                throw numberSign(file, YamlTree.line(item));
            }
        }
        if (start.isFlow() && items.size() > 1) {
            checkCommas(items);
        }
    }

    static InputException numberSign(FileContent file, int line) {
        return file.malformed(
                line,
                "a # after a space starts a comment, which cuts off the rest of the value",
                "Put quotes around the whole value, as in 'lot #2'. Before a comment, leave a space after the #.");
    }

    /** An item that is indented further than the one above continues it, so that its dash subtracts. */
    private void checkJoined(ScalarEvent item) {
        String text = typed(start(item), end(item));
        Matcher next = NEXT_ITEM.matcher(text);
        if (next.find()
                && STATEMENT.matcher(text.substring(0, next.start())).find()
                        == STATEMENT.matcher(text.substring(next.end())).find()) {
            throw file.malformed(
                    YamlTree.line(item)
                            + (int) text.substring(0, next.end()).lines().count()
                            - 1,
                    "the dash is further right than the one above, so YAML joins the two lines as '" + item.getValue()
                            + "'",
                    "Line up the dashes of a list. If it is a minus sign, put it at the end of the line above.");
        }
    }

    private void checkCommas(List<ScalarEvent> items) {
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i).getValue();
            if (i + 1 < items.size() && item.lastIndexOf('(') > item.lastIndexOf(')')) {
                throw file.malformed(
                        YamlTree.line(items.get(i)),
                        "within [ ], a comma ends an item, which cuts '" + item + "' short",
                        "Put quotes around the whole item, or give each item a line of its own that starts with a dash.");
            }
            String gap = i == 0 ? "" : typed(end(items.get(i - 1)), start(items.get(i)));
            list.append(gap.matches(",? *|, +") ? gap : "\n").append(item);
        }
        Commas.refuseInNumbers(list.toString(), file.line(YamlTree.line(items.get(0))));
    }

    void use(String anchor) {
        used.add(anchor);
    }

    /** Call this at the end of the document. */
    void checkAnchors() {
        Optional<String> idle = anchors.keySet().stream()
                .filter(anchor -> !used.contains(anchor))
                .findFirst();
        if (idle.isPresent()) {
            throw file.malformed(
                    anchors.getOrDefault(idle.get(), 0),
                    "YAML takes &" + idle.get() + " for an anchor, which nothing refers to, and drops it",
                    "Remove the &, since every constraint of a list must hold anyway, or put quotes around the whole value.");
        }
    }

    private String typed(int from, int to) {
        return new String(letters, from, Math.max(0, Math.min(to, letters.length) - from));
    }

    private static int start(Event event) {
        return event.getStartMark().orElseThrow().getIndex();
    }

    private static int end(Event event) {
        return event.getEndMark().orElseThrow().getIndex();
    }
}
