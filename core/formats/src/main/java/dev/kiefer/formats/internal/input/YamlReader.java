package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads YAML or JSON in any usual encoding, with any line ending, tabs, and typographic quotes and minus signs. */
public final class YamlReader {
    private static final int[] TAB_WIDTHS = {2, 4, 8};
    /** Keys whose values are the user's own names, in which a dash is not a minus sign. */
    private static final List<String> NAME_KEYS = List.of("categories", "candidates", "existing", "file");

    private YamlReader() {}

    /** The keys and values in a file. */
    public static Node read(Path file) {
        return read(FileContent.read(file, Limit.DOCUMENT_SIZE));
    }

    public static Node read(FileContent file) {
        return read(file, true);
    }

    /** A value of any shape, where a file has keys. */
    public static Node readValue(FileContent file) {
        return parse(file, true)
                .orElseThrow(() -> file.malformed(0, "the value is empty", "Write a name, a number or {key: value}."));
    }

    /** For a file that a program wrote, in which every dash and quote is meant. */
    static Node readAsWritten(FileContent file) {
        return read(file, false);
    }

    private static Node read(FileContent file, boolean isTyped) {
        Node root = parse(file, isTyped)
                .orElseThrow(() -> file.malformed(
                        1, "the file is empty", "Write a problem in it; 'kiefer init' prints one to start from."));
        if (!root.isMap()) {
            throw file.malformed(
                    root.location().line(),
                    "the file does not hold keys such as factors: and model:",
                    "Check that it is the problem file, which comes first in a command; 'kiefer init' prints an example.");
        }
        return root;
    }

    private static Optional<Node> parse(FileContent file, boolean isTyped) {
        Limit.DOCUMENT_SIZE.check(file.bytes().length, file.line(0));
        String typed = withoutFence(Encoding.of(file).text(file, Integer.MAX_VALUE));
        boolean isPlain = !isTyped || Typography.isPlain(typed);
        String straight = isPlain ? typed : straighten(typed);
        String text = isTyped ? PastedLines.quoted(straight) : straight;
        Optional<Node> root = text.indexOf('\t') < 0 ? YamlTree.parse(file, text) : parseWithTabs(file, text);
        if (isPlain || root.isEmpty()) {
            return root;
        }
        Set<String> names = new HashSet<>();
        collectNames(root.get(), "", names);
        return Optional.of(withMinusSigns(root.get(), names));
    }

    /** A problem copied from a Markdown page may bring the lines of backticks around it. */
    private static String withoutFence(String text) {
        return text.contains("```") ? text.replaceAll("(?m)^```\\w* *$", "") : text;
    }

    private static String straighten(String text) {
        StringBuilder straight = new StringBuilder();
        Typography.plainSpaces(text).lines().forEach(line -> {
            int indent = line.length() - line.stripLeading().length();
            int start = straight.length();
            straight.append(Typography.straightQuotes(line)).append('\n');
            if (line.startsWith(" ", indent + 1) && Typography.isDash(line.charAt(indent))) {
                straight.setCharAt(start + indent, '-');
            }
        });
        return straight.toString();
    }

    /** YAML has no tabs, so each usual width is tried; those that parse must agree. */
    private static Optional<Node> parseWithTabs(FileContent file, String text) {
        Node agreed = null;
        InputException firstFault = null;
        for (int width : TAB_WIDTHS) {
            Optional<Node> parsed;
            try {
                parsed = YamlTree.parse(file, expandTabs(text, width));
            } catch (InputException e) {
                if (e.kind() == InputException.Kind.LIMIT) {
                    throw e;
                }
                firstFault = firstFault == null ? e : firstFault;
                continue;
            }
            if (agreed != null
                    && parsed.isPresent()
                    && !agreed.toString().equals(parsed.get().toString())) {
                int line = 1
                        + (int) text.lines()
                                .takeWhile(each -> !each.stripTrailing().matches(" *\t.*"))
                                .count();
                throw file.malformed(
                        line,
                        "the indentation mixes tabs and spaces, and its meaning depends on the width of a tab",
                        "Indent with spaces only.");
            }
            agreed = parsed.orElse(null);
        }
        if (agreed == null && firstFault != null) {
            throw firstFault;
        }
        return Optional.ofNullable(agreed);
    }

    /** A tab in the indentation, or after the dash of a list, goes to the next stop; any other is one space. */
    private static String expandTabs(String text, int width) {
        StringBuilder expanded = new StringBuilder(text.length());
        int lineStart = 0;
        boolean indenting = true;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            int column = expanded.length() - lineStart;
            if (letter == '\t') {
                expanded.append(" "
                        .repeat(indenting && column < width * Limit.NESTING.most() ? width - column % width : 1));
            } else {
                expanded.append(letter);
                lineStart = letter == '\n' ? expanded.length() : lineStart;
                indenting = letter == '\n' || (indenting && (letter == ' ' || letter == '-'));
            }
        }
        return expanded.toString();
    }

    private static void collectNames(Node node, String key, Set<String> names) {
        if (node.isMap()) {
            if (key.equals("factors")) {
                names.addAll(node.entries().keySet());
            }
            node.entries().forEach((name, value) -> collectNames(value, name, names));
        } else if (node.isList()) {
            node.items().forEach(item -> collectNames(item, key, names));
        } else if (NAME_KEYS.contains(key)) {
            names.add(node.text());
        }
    }

    private static Node withMinusSigns(Node node, Set<String> names) {
        if (node.isScalar()) {
            return Node.of(withMinusSigns(node.text(), names)).at(node.location());
        }
        if (node.isList()) {
            return Node.of(node.items().stream()
                            .map(item -> withMinusSigns(item, names))
                            .toList())
                    .at(node.location());
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        node.entries().forEach((key, value) -> entries.put(withMinusSigns(key, names), withMinusSigns(value, names)));
        return Node.of(entries).at(node.location());
    }

    /** Text that holds a name with a dash in it, such as the parameter {@code age5–10}, stays as it is. */
    private static String withMinusSigns(String text, Set<String> names) {
        String changed = Typography.plainMinus(text);
        boolean spoilsName = !changed.equals(text)
                && names.stream().anyMatch(name -> text.contains(name) && !changed.contains(name));
        return spoilsName ? text : changed;
    }
}
