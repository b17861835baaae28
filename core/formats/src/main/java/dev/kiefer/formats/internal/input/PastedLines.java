package dev.kiefer.formats.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What R prints keeps to none of YAML's rules on indentation and brackets, so pasted under parameters it needs quotes. */
final class PastedLines {
    private static final Pattern KEY = Pattern.compile("( *(?:- +)?parameters:)(?: +[|>]-? *$)?(.*)");

    /** A line of the problem itself: a key, an item of a list, or a comment. */
    private static final Pattern OWN =
            Pattern.compile(" *(?:#.*|- .*|(?!Coefficients:|Signif\\. codes:)\\S.*:(?: .*)?)");

    /** R's output has a digit and either c( or a space within it. It starts with no sign of YAML's, but for [1] and a backtick. */
    private static final Pattern PASTED =
            Pattern.compile("(?s)\\s*+(?=.*\\d)(?=c\\(|\\S++\\s++\\S)(?:\\[1] ++[-\\d]|[^\\[{&*!\"'])[^{}]*+");

    private PastedLines() {}

    /** The text with such lines in quotes. Every line keeps its number. */
    static String quoted(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        boolean isChanged = false;
        for (int first = 0; first < lines.size(); first++) {
            Matcher key = KEY.matcher(lines.get(first));
            if (key.matches()) {
                int end = first + 1;
                while (end < lines.size() && !OWN.matcher(lines.get(end)).matches()) {
                    end++;
                }
                isChanged |= quote(lines.subList(first, end), key.group(1), key.group(2));
            }
        }
        return isChanged ? String.join("\n", lines) : text;
    }

    /** Whether the lines needed quotes, and now have them. */
    private static boolean quote(List<String> lines, String key, String rest) {
        List<String> pasted = new ArrayList<>(lines);
        pasted.set(0, rest);
        pasted.replaceAll(line -> line.replaceFirst("(^| )#.*", ""));
        String whole = String.join("\n", pasted);
        if (!PASTED.matcher(whole).matches()) {
            return false;
        }
        String indent = " ".repeat(key.length());
        for (int i = 0; i < lines.size(); i++) {
            lines.set(
                    i,
                    (i == 0 ? key + " '" : indent)
                            + pasted.get(i).replace("'", "''")
                            + (i == lines.size() - 1 ? "'" : ""));
        }
        return true;
    }
}
