package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Puts the YAML parser's complaints into words that say what to change. */
final class YamlFaults {
    private static final int MOST_QUOTED = 80;
    private static final Pattern TAG = Pattern.compile("(?:^ *-|:) +!(?!!)");
    private static final Pattern NUMBER_SIGN = Pattern.compile("\\w #\\d");

    /** A value that starts as an anchor, an alias or a block of text does, and is none. */
    private static final Pattern RESERVED = Pattern.compile("^ *(?:- +|\\S+: +)?(?:[&*] |[|>] *[^-+\\s#])");

    private YamlFaults() {}

    static InputException explain(FileContent file, String text, MarkedYamlEngineException fault) {
        String context = Objects.requireNonNullElse(fault.getContext(), "");
        String problem = fault.getProblem();
        int found = fault.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
        int begun = fault.getContextMark().map(mark -> mark.getLine() + 1).orElse(found);
        Optional<InputException> known =
                signOfOtherLanguage(file, text.lines().toList(), begun, found, context + problem);
        if (known.isPresent()) {
            return known.get();
        }
        int line = begun;
        String cause;
        String remedy;
        if (context.contains("flow sequence") || context.contains("flow mapping")) {
            String bracket = context.contains("sequence") ? "]" : "}";
            cause = "a bracket opened here has no " + bracket + (found == begun ? "" : " before line " + found)
                    + ", or a comma is missing";
            remedy = "Put commas between the items, quotes around any that holds a bracket, and " + bracket
                    + " at the end.";
        } else if (context.contains("quoted scalar")) {
            cause = problem.contains("escape")
                    ? "a backslash within double quotes starts an escape"
                    : "a quote opened here is not closed";
            remedy = problem.contains("escape") ? "Use single quotes, or forward slashes." : "Add the closing quote.";
        } else if (context.contains("simple key")) {
            cause = "a key has no colon";
            remedy = "Write key: value, with a space after the colon.";
        } else if (problem.contains("mapping values")) {
            line = found;
            cause = "a key stands where a value should";
            remedy =
                    "Line it up with the keys of its level, and check that the line above has a colon and a space after its key.";
        } else if (problem.contains("cannot start any token")
                || RESERVED.matcher(lineAt(text.lines().toList(), found)).find()) {
            line = found;
            cause = "a value starts with a character that YAML reserves";
            remedy = "Put quotes around the whole value.";
        } else if (context.contains("block") || problem.contains("document start")) {
            line = found;
            cause = "the line does not fit with those above it";
            remedy = "Line it up with the others of its level, and remove any stray bracket, comma or quote.";
        } else {
            line = found;
            cause = problem;
            remedy = "Check the brackets, quotes and indentation here.";
        }
        String shown = lineAt(text.lines().toList(), line).strip();
        String place = shown.isEmpty() || shown.length() > MOST_QUOTED ? "" : " at '" + shown + "'";
        return file.malformed(line, "the YAML is broken" + place + ": " + cause, remedy);
    }

    /** A !, # or // that means one thing in R or in prose, and another to YAML. */
    private static Optional<InputException> signOfOtherLanguage(
            FileContent file, List<String> lines, int begun, int found, String complaint) {
        if (complaint.contains("tag") || TAG.matcher(lineAt(lines, found)).find()) {
            return Optional.of(YamlSlips.tag(file, found));
        }
        if (complaint.contains("flow")
                && NUMBER_SIGN.matcher(lineAt(lines, begun)).find()) {
            return Optional.of(YamlSlips.numberSign(file, begun));
        }
        return IntStream.rangeClosed(1, found)
                .filter(line -> lineAt(lines, line).stripLeading().startsWith("//"))
                .mapToObj(line -> file.malformed(line, "// does not start a comment here", "Write # in its place."))
                .findFirst();
    }

    private static String lineAt(List<String> lines, int line) {
        return line >= 1 && line <= lines.size() ? lines.get(line - 1) : "";
    }
}
