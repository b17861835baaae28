package dev.kiefer.cli.command;

import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Study;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiefer size}. */
@Command(
        name = "size",
        description = "Find the fewest runs, or respondents to a survey, that reach a power.",
        footer = {"%nExample:", "  kiefer size beetles.yaml --power 0.8 --term dose --out runs.csv"})
public final class SizeCommand extends ProblemCommand {

    @Option(names = "--power", paramLabel = "SHARE", description = "The chance of finding the term (default: 0.8).")
    String power = "0.8";

    @Option(
            names = "--term",
            paramLabel = "NAME",
            description = "The parameter to test; needed if there are several besides the intercept.")
    @Nullable
    String term;

    @Mixin
    AlgorithmOption algorithm = new AlgorithmOption();

    @Mixin
    SimulationOptions simulation = new SimulationOptions();

    @Mixin
    SampleOption sample = new SampleOption();

    public SizeCommand() {
        super(PlotNames.POWER);
    }

    @Override
    Forms solve(Problem written, Invocation invocation) {
        Analysis analysis = simulation.analysis();
        double target = Flags.share("--power", power);
        Problem problem = sample.apply(algorithm.apply(written));
        Problem unsized = problem.without("runs", "existing", "prior-information");
        Settings settings = work.settings(invocation);
        Kiefer kiefer = invocation.kiefer();
        SizeResult result =
                kiefer.size(problem, term == null ? onlyTerm(kiefer.study(unsized)) : term, target, analysis, settings);
        invocation.warn(result.design().warnings());
        invocation.warn(result.simulation().warnings());
        sample.warnIfIdle(invocation, result.design());

        return new Forms(ResultFile.of(result), Report.of(result));
    }

    private static String onlyTerm(Study study) {
        List<String> parameters = study.first().model().parameters();
        List<String> effects =
                parameters.stream().filter(name -> !name.equals("(Intercept)")).toList();
        if (effects.size() != 1) {
            throw Flags.invalid(
                    "--term",
                    "the term to test is not named",
                    "Add --term with one of " + String.join(", ", parameters) + ".");
        }
        return effects.get(0);
    }
}
