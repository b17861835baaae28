package dev.kiefer.cli.command;

import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Sweep;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiefer sweep}. */
@Command(
        name = "sweep",
        description = "Follow the optimal design as a constant of the problem changes.",
        footer = {"%nExample:", "  kiefer sweep surface.yaml --vary gamma=0:2:0.1 --report sweep.html"})
public final class SweepCommand extends ProblemCommand {

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=FROM:TO:STEP",
            description = "The constant and its values; or a list, as in slope=0.5,1,2.")
    String vary = "";

    @Mixin
    DesignOptions design = new DesignOptions();

    @Mixin
    SampleOption sample = new SampleOption();

    public SweepCommand() {
        super(PlotNames.SWEEP);
    }

    @Override
    Forms solve(Problem written, Invocation invocation) {
        Variation variation = Variation.parse(vary);
        Problem problem = sample.apply(design.apply(written));
        Settings settings = work.settings(invocation);
        Sweep sweep = invocation.kiefer().sweep(problem, variation.constant(), variation.values(), settings);
        invocation.warn(sweep.warnings());
        sample.warnIfIdle(invocation, sweep.steps().get(0).result());
        return new Forms(ResultFile.of(sweep), Report.of(sweep));
    }
}
