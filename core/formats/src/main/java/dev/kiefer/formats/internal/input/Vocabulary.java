package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Node;
import dev.kiefer.api.fit.ResponseForm;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words that a problem leads a reader to expect in its tables. They tell a header from a title, results from a plan, and
 * a category from a remark. They are taken from the problem as written, since tables are read before it has been checked.
 */
public final class Vocabulary {
    /** That of a table which is read on its own. */
    public static final Vocabulary NONE = new Vocabulary(Set.of(), Set.of(), Set.of());

    /** A name in a formula: one in backticks, or a run of letters that is not a function's. */
    private static final Pattern NAME = Pattern.compile("`([^`]+)`|([\\p{L}\\p{M}\\d._]++)(?!\\s*\\()");

    private static final Set<String> BINARY = Set.of("yes", "no", "y", "n", "true", "false", "t", "f");

    private final Set<String> factors;
    private final Set<String> responses;
    private final Set<String> categories;

    /** What a column is to the problem. */
    enum Role {
        FACTOR,
        RESPONSE,
        OTHER
    }

    private Vocabulary(Set<String> factors, Set<String> responses, Set<String> categories) {
        this.factors = factors;
        this.responses = responses;
        this.categories = categories;
    }

    public static Vocabulary of(Node problem) {
        Set<String> factors = new HashSet<>();
        Set<String> responses = new HashSet<>();
        Set<String> categories = new HashSet<>();
        problem.find("factors")
                .filter(Node::isMap)
                .ifPresent(map -> map.entries().forEach((name, factor) -> {
                    factors.add(fold(name));
                    addListed(factor, categories);
                }));
        Stream.of("model", "models")
                .flatMap(key -> problem.find(key).stream())
                .flatMap(Vocabulary::each)
                .filter(Node::isMap)
                .forEach(model -> {
                    responses.addAll(responses(model));
                    addListed(model, categories);
                });
        return new Vocabulary(factors, responses, categories);
    }

    private static Stream<Node> each(Node node) {
        return node.isList() ? node.items().stream() : Stream.of(node);
    }

    /** Categories are among the items of the lists in a factor or a model. */
    private static void addListed(Node node, Set<String> categories) {
        (node.isMap() ? node.entries().values().stream() : Stream.of(node))
                .filter(Node::isList)
                .flatMap(Vocabulary::each)
                .filter(Node::isScalar)
                .forEach(item -> categories.add(fold(item.text())));
    }

    /** The names under {@code response} or before the tilde of a formula. */
    private static Set<String> responses(Node model) {
        Set<String> names = new HashSet<>();
        model.entries()
                .forEach((key, value) -> each(value).filter(Node::isScalar).forEach(node -> {
                    String text = node.text();
                    String term = key.equals("response") ? text : text.substring(0, Math.max(0, text.indexOf('~')));
                    NAME.matcher(term)
                            .results()
                            .forEach(name -> names.add(fold(name.group().replace("`", ""))));
                }));
        return names.isEmpty() ? Set.copyOf(ResponseForm.Y.columns()) : names;
    }

    static String fold(String text) {
        return FormulaGuard.remove(text.strip()).toLowerCase(Locale.ROOT);
    }

    /** In lower case. */
    Set<String> factors() {
        return factors;
    }

    boolean isFactor(String heading) {
        return factors.contains(fold(heading));
    }

    boolean isResponse(String heading) {
        return responses.contains(fold(heading));
    }

    Role role(String heading) {
        return isFactor(heading) ? Role.FACTOR : isResponse(heading) ? Role.RESPONSE : Role.OTHER;
    }

    /** Whether the problem reads a column, as a factor or as a response. */
    boolean uses(String heading) {
        return isFactor(heading) || isResponse(heading);
    }

    /** Whether a cell could be a setting or a result. */
    boolean isValue(String cell) {
        return Numeral.isNumber(cell) || categories.contains(fold(cell)) || BINARY.contains(fold(cell));
    }
}
