package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.internal.Commas;
import dev.kiefer.engine.internal.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads coefficients as R writes them: the vector of dput, the lines of print, or the table of summary. */
final class PastedParameters {
    private static final Pattern VECTOR = Pattern.compile("(?s)(?:c|list)\\((.*)\\)");
    private static final Pattern STRUCTURE =
            Pattern.compile("(?s)structure\\((c\\(.*?\\)),\\s*(?:\\.Names|names)\\s*=\\s*(c\\(.*\\))\\s*\\)");
    private static final Pattern NAMED =
            Pattern.compile("(?s)(`[^`]*`|\"[^\"]*\"|'[^']*'|.*?[^=<>!])\\s*=(?!=)\\s*([^=]*)");

    /** What comes with the coefficients: a prompt with its command, a heading, and the counters at the start of lines. */
    private static final Pattern CLUTTER = Pattern.compile(
            "^>\\s*[\\w.$]+(?:\\(\\S*\\))?(?:,\\s*\\S+\\))?|Coefficients:|(?<!\\S)\\[\\d+](?!\\S)|(?s)\\s---(?!\\S).*");

    private static final Pattern SUMMARY =
            Pattern.compile("Estimate\\s+Std\\. Error\\s+[zt] value\\s+Pr\\(>\\|[zt]\\|\\)");

    /** The marks beside a p-value. */
    private static final Pattern MARKS = Pattern.compile("\\*+|\\.|<.*");

    /** Stands for a space within a name while the text is cut at spaces. */
    private static final char GLUE = '\u00A0';

    private final Node written;

    private PastedParameters(Node written) {
        this.written = written;
    }

    /**
     * The list or map that pasted text stands for; any other node as it is.
     *
     * @param names those of the categories' columns, which may hold spaces and signs
     */
    static Node read(Node written, List<String> names) {
        if (written.isMap() && written.entries().keySet().equals(Set.of("Coefficients"))) {
            return read(written.find("Coefficients").orElseThrow(), names);
        }
        if (!written.isScalar()) {
            return written;
        }
        String text = CLUTTER.matcher(written.text().strip()).replaceAll(" ").strip();
        PastedParameters pasted = new PastedParameters(written);
        Matcher structure = STRUCTURE.matcher(text);
        if (structure.matches()) {
            return pasted.named(pasted.items(structure.group(2)), pasted.items(structure.group(1)));
        }
        return VECTOR.matcher(text).matches() ? pasted.vector(pasted.items(text)) : pasted.printed(text, names);
    }

    private List<String> items(String vector) {
        String inside = vector.substring(vector.indexOf('(') + 1, vector.length() - 1);
        Commas.refuseInNumbers(inside.replaceAll("`[^`]*`|\"[^\"]*\"", "name"), written.location());
        return split(inside, letter -> letter == ',');
    }

    private Node vector(List<String> items) {
        List<Matcher> pairs =
                items.stream().map(NAMED::matcher).filter(Matcher::matches).toList();
        if (pairs.isEmpty()) {
            return list(items);
        }
        if (pairs.size() < items.size()) {
            throw written.error("only some of the values in c(...) have names", "Name every one, or none.");
        }
        return named(
                pairs.stream().map(pair -> pair.group(1)).toList(),
                pairs.stream().map(pair -> pair.group(2)).toList());
    }

    /** Lines of names, each followed by as many values; or in a summary, a name and a row that starts with the estimate. */
    private Node printed(String text, List<String> spaced) {
        boolean isSummary = SUMMARY.matcher(text).lookingAt();
        String glued = SUMMARY.matcher(text).replaceAll(" ");
        for (String name : spaced) {
            glued = glued.replace(name, name.replace(' ', GLUE));
        }
        List<String> words = split(glued, Character::isWhitespace);
        List<String> names = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (String piece : words) {
            String word = piece.replaceFirst(",$", "");
            if (Decimals.parse(word).isPresent() || word.equals("NA")) {
                if (!isSummary || values.size() < names.size()) {
                    values.add(word);
                }
            } else if (!isSummary || !MARKS.matcher(word).matches()) {
                names.add(word.replace(GLUE, ' '));
            }
        }
        boolean isExpression = names.stream()
                .anyMatch(name ->
                        name.matches("[-+*/^]+.*|.*[-+*/^]") && spaced.stream().noneMatch(name::endsWith));
        if (values.isEmpty() || isExpression) {
            return written;
        }
        return names.isEmpty() ? list(values) : named(names, values);
    }

    private Node list(List<String> values) {
        return Node.of(values.stream().map(this::value).toList()).at(written.location());
    }

    private Node named(List<String> names, List<String> values) {
        if (names.size() != values.size()) {
            throw written.error(
                    "the text under parameters cannot be read as names, each with one value",
                    "Write [-3, 0.6] or {(Intercept): -3, dose: 0.6}, or paste what R prints for dput(coef(fit)).");
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (int j = 0; j < names.size(); j++) {
            String name = names.get(j).replaceAll("^([`\"'])(.*)\\1$", "$2").replaceAll("\\\\([`\"])", "$1");
            if (entries.put(name, value(values.get(j))) != null) {
                throw written.error("the parameter " + name + " is given twice", "Keep one of the two.");
            }
        }
        return Node.of(entries).at(written.location());
    }

    private Node value(String text) {
        if (text.matches("NA(_real_)?")) {
            throw written.error(
                    "a coefficient is NA, which means that R could not estimate it",
                    "Put a guess in its place, or remove its term from the formula.");
        }
        return Node.of(text).at(written.location());
    }

    /** The pieces between separators that are outside all brackets and quotes. */
    private static List<String> split(String text, IntPredicate isSeparator) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (quote != 0 || letter == '`' || letter == '"') {
                quote = quote == 0 ? letter : letter == quote ? 0 : quote;
            } else if (letter == '(' || letter == ')') {
                depth += letter == '(' ? 1 : -1;
            } else if (depth == 0 && isSeparator.test(letter)) {
                pieces.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        pieces.add(text.substring(start).strip());
        pieces.removeIf(String::isEmpty);
        return pieces;
    }
}
