package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.cli.output.AssessmentJson;
import dev.kiefer.cli.output.AssessmentText;
import dev.kiefer.cli.output.Sheet;
import dev.kiefer.cli.report.AssessmentReport;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiefer assess}. */
@Command(
        name = "assess",
        description = "Say how good a design is, against the optimum or another design.",
        footer = {
            "%nExamples:",
            "  kiefer assess beetles.yaml planned.csv",
            "  kiefer assess food.yaml optimum --against ccd --report food.html"
        })
public final class AssessCommand implements Subcommand {
    @Mixin
    ProblemOptions input = new ProblemOptions();

    @Parameters(
            index = "1",
            paramLabel = "DESIGN",
            description = "A table of runs or a saved result; or factorial, ccd, ccd:RATIO, regression or optimum.")
    String design = "";

    @Option(
            names = "--against",
            paramLabel = "OTHER",
            description = "Compare with this design, given in the same ways, not with the optimum.")
    @Nullable
    String against;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Draws from the prior for the distribution of the efficiency (default: 100 to 1000).")
    @Nullable
    Integer draws;

    @Mixin
    DesignOptions optimum = new DesignOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Override
    public void run(Invocation invocation) {
        output.reserve(invocation);
        Problem problem = optimum.apply(input.read(invocation));
        Comparison comparison = Comparison.of(plan(design, problem, invocation));
        if (against != null) {
            comparison = comparison.against(plan(against, problem, invocation));
        }
        try {
            comparison = draws == null ? comparison : comparison.withDraws(draws);
        } catch (InputException e) {
            throw e.orAt(new Location("--draws", 0));
        }
        Settings settings = work.settings(invocation);
        Assessment result = invocation.kiefer().assess(problem, comparison, settings);
        invocation.warn(result.warnings());
        Supplier<RunSheet> sheet = () ->
                DesignCommand.runSheet(problem, result.study(), result.design().design(), result.seed());
        output.write(
                invocation,
                new OutputOptions.Forms(
                        () -> AssessmentText.of(result),
                        () -> AssessmentJson.of(result),
                        () -> Sheet.of(sheet.get()),
                        command -> AssessmentReport.of(result, sheet.get(), command)));
    }

    /** A word names a built design even if a file has that name; {@code ./factorial} is the file. */
    static Plan plan(String word, Problem problem, Invocation invocation) {
        try {
            return Plan.named(word).orElseGet(() -> Plan.of(invocation.table(file(word), problem)));
        } catch (InputException e) {
            throw e.orAt(new Location(word, 0));
        }
    }

    private static Path file(String word) {
        if (word.matches("[\\w -]*") && !Files.isRegularFile(Path.of(word))) {
            InputException unknown = InputException.unknown(
                    Location.NOWHERE, "design", word, List.of("factorial", "ccd", "regression", "optimum"));
            throw new InputException(
                    InputException.Kind.FILE,
                    Location.NOWHERE,
                    "'" + word + "' is neither a file nor a design that Kiefer builds",
                    unknown.remedy());
        }
        try {
            return Path.of(word);
        } catch (java.nio.file.InvalidPathException e) {
            throw new InputException(
                    InputException.Kind.FILE,
                    Location.NOWHERE,
                    "this cannot be the name of a file",
                    "Check its spelling.");
        }
    }
}
