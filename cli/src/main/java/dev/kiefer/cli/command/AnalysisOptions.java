package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.engine.Analysis;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The level of tests and intervals, which every command that fits a model has. */
final class AnalysisOptions {
    @Option(
            names = "--alpha",
            paramLabel = "LEVEL",
            description = "Level of the tests; intervals cover the rest (default: 0.05).")
    String alpha = "0.05";

    Analysis analysis() {
        return placed("--alpha", () -> Analysis.defaults().withAlpha(share("--alpha", alpha)));
    }

    Analysis withSimulations(@Nullable Integer count) {
        return count == null
                ? analysis()
                : placed("--simulations", () -> analysis().withSimulations(count));
    }

    Analysis withDraws(@Nullable Integer count) {
        return count == null ? analysis() : placed("--draws", () -> analysis().withDraws(count));
    }

    /** A share, written as 0.8 or as 80%. */
    static double share(String option, String text) {
        boolean isPercentage = text.strip().endsWith("%");
        double value = Flags.number(isPercentage ? text.substring(0, text.lastIndexOf('%')) : text);
        if (!Double.isFinite(value)) {
            throw Flags.invalid(
                    option,
                    "'" + text + "' is not a number",
                    "Write a share with a point, as in 0.05, or a percentage, as in 80%.");
        }
        return isPercentage ? value / 100 : value;
    }

    private static Analysis placed(String option, Supplier<Analysis> analysis) {
        try {
            return analysis.get();
        } catch (InputException refusal) {
            throw refusal.orAt(new Location(option, 0));
        }
    }
}
