package dev.kiefer.cli.command;

import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiefer size}. */
@Command(
        name = "size",
        description = "Find the fewest runs, or respondents to a survey, that reach a power or a width.",
        footer = {
            "%nExamples:",
            "  kiefer size beetles.yaml --power 0.8 --term dose --out runs.csv",
            "  kiefer size assay.yaml --term LC50 --width 2"
        })
public final class SizeCommand extends ProblemCommand {

    @Option(names = "--power", paramLabel = "SHARE", description = "The chance of finding the term (default: 0.8).")
    @Nullable
    String power;

    @Option(
            names = "--width",
            paramLabel = "W",
            description = "In place of a power, the median distance between the ends of the term's interval.")
    @Nullable
    String width;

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
        Question question = question();
        Problem problem = sample.apply(algorithm.apply(written));
        Settings settings = work.settings(invocation);
        SizeResult result = invocation.kiefer().size(problem, question, analysis, settings);
        invocation.warn(result.design().warnings());
        invocation.warn(result.simulation().warnings());
        sample.warnIfIdle(invocation, result.design());

        return new Forms(ResultFile.of(result), Report.of(result));
    }

    private Question question() {
        if (width == null) {
            return Flags.applied(
                    simulation.question(),
                    "--power",
                    power,
                    (asked, text) -> asked.withPower(Flags.share("--power", text)));
        }
        if (power != null || simulation.alternative != null || simulation.against != null) {
            throw Flags.invalid(
                    "--width",
                    "a width is asked for together with a test",
                    "Ask for one at a time, and take the larger size. --power, --alternative and --null are for the test.");
        }
        return Flags.applied(
                simulation.question(),
                "--width",
                width,
                (asked, text) -> asked.withWidth(SimulationOptions.number("--width", text)));
    }
}
