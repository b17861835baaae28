package dev.kiefer.report.internal.text;

import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Study;
import java.util.List;

/** Sentences for a terminal. */
public final class Prose {
    private static final int WIDTH = 100;

    private Prose() {}

    /** The text broken into lines at its spaces, ending with a line feed. */
    public static String paragraph(String text) {
        char[] letters = printable(text).toCharArray();
        int lineStart = 0;
        int lastSpace = -1;
        for (int i = 0; i < letters.length; i++) {
            lineStart = letters[i] == '\n' ? i + 1 : lineStart;
            lastSpace = letters[i] == ' ' ? i : lastSpace;
            if (i - lineStart >= WIDTH && lastSpace > lineStart) {
                letters[lastSpace] = '\n';
                lineStart = lastSpace + 1;
            }
        }
        return new String(letters) + "\n";
    }

    /** A number with its noun, such as "1 run" or "24 runs". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Some rows of results, which for choice sets are counted as the choices that were made. */
    static String results(int rows, UnitShape unit) {
        return unit.isChoiceSet() ? count(rows / unit.size(), "choice") : count(rows, "row") + " of results";
    }

    /** What a lower bound on an efficiency says, such as "at least 99.5% efficient". */
    static String efficient(double bound) {
        return (bound >= 1 ? "" : "at least ") + Numbers.percentAtLeast(bound) + " efficient";
    }

    /** Names joined as "a, b and c". */
    public static String list(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** The text without the control characters by which a name in a file could steer the terminal. */
    public static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (Character.isISOControl(letters[i]) && letters[i] != '\n') {
                letters[i] = ' ';
            }
        }
        return new String(letters);
    }

    /** A factor at a value, such as "dose = 5 mg". */
    public static String setting(Study study, Factor factor, double value) {
        return factor.name() + " = " + factor.describe(value)
                + study.units(factor.name()).map(units -> " " + units).orElse("");
    }
}
