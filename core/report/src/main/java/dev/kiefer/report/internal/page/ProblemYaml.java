package dev.kiefer.report.internal.page;

import dev.kiefer.api.Node;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A problem as YAML that can be saved and run again. */
final class ProblemYaml {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_(.+-][\\p{L}\\d_()^*/+. -]*(?<! )");

    private ProblemYaml() {}

    static String of(Node problem) {
        return block(problem, "").strip();
    }

    /** A line for each key of the top two levels, and the rest in brackets. */
    private static String block(Node map, String indent) {
        StringBuilder yaml = new StringBuilder();
        map.entries()
                .forEach((key, value) -> yaml.append(indent + scalar(key) + ":")
                        .append(
                                indent.isEmpty()
                                                && value.isMap()
                                                && !value.entries().isEmpty()
                                        ? "\n" + block(value, "  ")
                                        : " " + flow(value) + "\n"));
        return yaml.toString();
    }

    private static String flow(Node node) {
        if (node.isMap()) {
            return node.entries().entrySet().stream()
                    .map(entry -> scalar(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node.isList()
                ? node.items().stream().map(ProblemYaml::flow).collect(Collectors.joining(", ", "[", "]"))
                : scalar(node.text());
    }

    private static String scalar(String text) {
        return PLAIN.matcher(text).matches() && !(text + " ").startsWith("- ")
                ? text
                : "'" + text.replace("'", "''") + "'";
    }
}
