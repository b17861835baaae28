package dev.kiefer.cli.command;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.report.Report;
import java.util.List;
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

    @Mixin
    OmittedOption omitted = new OmittedOption();

    public DesignCommand() {
        super(PlotNames.DESIGN);
    }

    @Override
    Forms solve(Problem written, Invocation invocation) {
        Problem problem = sample.apply(design.apply(written));
        Settings settings = work.settings(invocation);
        DesignResult result = wantsReport()
                ? invocation.kiefer().design(problem, omitted.options(), settings)
                : invocation.kiefer().design(problem, settings);
        if (omitted.terms != null && !wantsReport()) {
            invocation.warn(List.of(
                    "--omitted has no effect here, since only the report shows aliasing. Add --report FILE.html."));
        }
        invocation.warn(result.warnings());
        sample.warnIfIdle(invocation, result);
        return new Forms(ResultFile.of(result), Report.of(result));
    }
}
