package dev.kiefer.cli.command;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kiefer design}. */
@Command(
        name = "design",
        description = "Find the optimal design, and certify it.",
        footer = {"%nExample:", "  kiefer design beetles.yaml --runs 24 --out runs.csv"})
public final class DesignCommand extends ProblemCommand {

    @Mixin
    DesignOptions design = new DesignOptions();

    @Mixin
    SampleOption sample = new SampleOption();

    public DesignCommand() {
        super(PlotNames.DESIGN);
    }

    @Override
    Forms solve(Problem written, Invocation invocation) {
        Problem problem = sample.apply(design.apply(written));
        Settings settings = work.settings(invocation);
        DesignResult result = invocation.kiefer().design(problem, settings);
        invocation.warn(result.warnings());
        sample.warnIfIdle(invocation, result);
        return new Forms(ResultFile.of(result), Report.of(result));
    }
}
