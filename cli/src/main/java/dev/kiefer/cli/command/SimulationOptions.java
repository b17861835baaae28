package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that simulate experiments. */
final class SimulationOptions {
    @Option(
            names = "--simulations",
            paramLabel = "N",
            description = "Experiments to simulate for a design (default: 10000, or 1000 for costly models).")
    @Nullable
    Integer simulations;

    @Option(
            names = "--term",
            paramLabel = "NAME",
            description =
                    "What to find: a parameter, whole term, factor or target, or overall or all. May be repeated.")
    List<String> terms = new ArrayList<>();

    @Option(
            names = "--alternative",
            paramLabel = "SIDE",
            description =
                    "The direction of the test: greater, less or two-sided (default: the target's, or two-sided).")
    @Nullable
    String alternative;

    @Option(
            names = "--null",
            paramLabel = "VALUE",
            description = "The value to test against (default: the target's, or 0).")
    @Nullable
    String against;

    @Option(
            names = "--dropout",
            paramLabel = "SHARE",
            description = "The share of runs, blocks or respondents lost at random.")
    String dropout = "0";

    @Mixin
    AnalysisOptions level = new AnalysisOptions();

    Analysis analysis() {
        Analysis analysis = Flags.applied(level.analysis(), "--simulations", simulations, Analysis::withSimulations);
        return Flags.applied(analysis, "--dropout", Flags.share("--dropout", dropout), Analysis::withDropout);
    }

    Question question() {
        Question question = Flags.applied(
                Question.about(terms.toArray(String[]::new)),
                "--alternative",
                alternative,
                (asked, word) -> asked.withAlternative(direction(word)));
        return Flags.applied(question, "--null", against, (asked, text) -> asked.withNull(number("--null", text)));
    }

    static double number(String option, String text) {
        double value = Flags.number(text);
        if (Double.isNaN(value)) {
            throw Flags.invalid(
                    option, "'" + text + "' is not a number", "Write it with a point and no units, as in 1.5.");
        }
        return value;
    }

    /** R's spelling, two.sided, is taken too. */
    private static Alternative direction(String word) {
        return Arrays.stream(Alternative.values())
                .filter(side -> side.word().equalsIgnoreCase(word.replace('.', '-')))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        Location.NOWHERE,
                        "alternative",
                        word,
                        Arrays.stream(Alternative.values())
                                .map(Alternative::word)
                                .toList()));
    }
}
