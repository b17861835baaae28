package dev.kiefer.cli.command;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --draws} where it sizes the sample of the prior on which a design is searched for. */
final class SampleOption {
    private static final int MOST_DRAWS = 100_000;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description =
                    "Search on one sample of so many draws from a continuous prior (default: as many as the certificate needs).")
    @Nullable
    Integer draws;

    Problem apply(Problem problem) {
        if (draws == null) {
            return problem;
        }
        if (draws < 1 || draws > MOST_DRAWS) {
            throw Flags.invalid(
                    "--draws",
                    "the number of draws is " + draws,
                    "Give a number from 1 to the limit of " + MOST_DRAWS + " draws.");
        }
        Location flag = new Location("--draws", 0);
        Node rule = Node.of(Map.of(
                "type",
                Node.of("latin-hypercube").at(flag),
                "size",
                Node.of(draws).at(flag)));
        return problem.with("integration", rule.at(flag));
    }

    /** Only a value that was averaged over a continuous prior has a standard error. */
    void warnIfIdle(Invocation invocation, DesignResult result) {
        if (result.valueError().isEmpty()) {
            warnIfGiven(invocation, "the design does not average over a continuous prior");
        }
    }

    void warnIfGiven(Invocation invocation, String reason) {
        if (draws != null) {
            invocation.warn(List.of("--draws has no effect here, since " + reason + "."));
        }
    }
}
