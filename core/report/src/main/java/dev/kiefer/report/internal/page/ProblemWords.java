package dev.kiefer.report.internal.page;

import dev.kiefer.api.Node;
import java.util.stream.Collectors;

/** A part of a problem for a reader who does not know YAML. */
final class ProblemWords {
    private ProblemWords() {}

    /** The items of a list go on lines of their own. */
    static String of(Node node) {
        return node.isList()
                ? node.items().stream().map(ProblemWords::phrase).collect(Collectors.joining("\n"))
                : phrase(node);
    }

    private static String phrase(Node node) {
        if (node.isList()) {
            return node.items().stream().map(ProblemWords::nested).collect(Collectors.joining(", "));
        }
        if (!node.isMap()) {
            return node.text();
        }
        if (node.find("rule").isPresent()) {
            return phrase(node.find("rule").get())
                    + node.find("each").map(each -> " for each " + phrase(each)).orElse("")
                    + (node.find("cumulative").filter(Node::flag).isPresent()
                            ? ", counting any runs already made"
                            : "");
        }
        String settings = node.without("type").entries().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + nested(entry.getValue()))
                .collect(Collectors.joining(", "));
        return node.find("type")
                .map(type -> phrase(type) + (settings.isEmpty() ? "" : ", with " + settings))
                .orElse(settings);
    }

    private static String nested(Node node) {
        return node.isScalar() ? node.text() : "(" + phrase(node) + ")";
    }
}
