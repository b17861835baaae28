package dev.kiefer.cli.command;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.AssessmentSweep;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.DiagnosticOptions;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiefer assess}. */
@Command(
        name = "assess",
        description = "Say how good designs are, against the optimum or another design.",
        footer = {
            "%nExamples:",
            "  kiefer assess beetles.yaml planned.csv",
            "  kiefer assess food.yaml factorial ccd box-behnken",
            "  kiefer assess food.yaml optimum --against ccd --report food.html"
        })
public final class AssessCommand extends ProblemCommand {

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "DESIGN",
            description = PlanArgument.DESCRIPTION + " Several are set side by side.")
    List<String> designs = new ArrayList<>();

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

    @Option(
            names = "--vary",
            paramLabel = "NAME=A,B,C",
            description = "Repeat at these values of a constant, or at FROM:TO:STEP.")
    @Nullable
    String vary;

    @Option(names = "--respondents", paramLabel = "N", description = "Those who answer a survey (default: 100).")
    @Nullable
    Integer respondents;

    @Mixin
    OmittedOption omitted = new OmittedOption();

    @Mixin
    AnalysisOptions level = new AnalysisOptions();

    @Mixin
    DesignOptions optimum = new DesignOptions();

    public AssessCommand() {
        super(PlotNames.ASSESSMENT);
    }

    @Override
    Forms solve(Problem written, Invocation invocation) {
        Problem problem = optimum.apply(written);
        // A file that is named twice is read once, so that it is one design.
        Map<String, Plan> plans = new HashMap<>();
        Function<String, Plan> plan =
                word -> plans.computeIfAbsent(word, unread -> PlanArgument.read(unread, problem, invocation));
        Comparison comparison = Comparison.of(designs.stream().map(plan).toList());
        if (against != null) {
            comparison = comparison.against(plan.apply(against));
        }
        comparison = Flags.applied(comparison, "--draws", draws, Comparison::withDraws);
        comparison = comparison.withDiagnostics(
                Flags.applied(omitted.options(), "--respondents", respondents, DiagnosticOptions::withRespondents)
                        .withAlpha(level.analysis().alpha()));
        Settings settings = work.settings(invocation);
        if (vary != null) {
            Variation variation = Variation.parse(vary);
            AssessmentSweep sweep =
                    invocation.kiefer().assess(problem, comparison, variation.constant(), variation.values(), settings);
            invocation.warn(sweep.warnings());
            return new Forms(ResultFile.of(sweep), Report.of(sweep));
        }
        Assessment result = invocation.kiefer().assess(problem, comparison, settings);
        invocation.warn(result.warnings());

        return new Forms(ResultFile.of(result), Report.of(result));
    }
}
