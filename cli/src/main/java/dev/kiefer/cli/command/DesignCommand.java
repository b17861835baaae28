package dev.kiefer.cli.command;

import dev.kiefer.api.Node;
import dev.kiefer.api.region.Design;
import dev.kiefer.cli.output.DesignJson;
import dev.kiefer.cli.output.DesignText;
import dev.kiefer.cli.output.Sheet;
import dev.kiefer.cli.report.DesignReport;
import dev.kiefer.cli.report.PlotNames;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Study;
import java.util.Optional;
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
        return new Forms(
                () -> DesignText.of(result),
                () -> DesignJson.of(result),
                () -> Sheet.of(runSheet(problem, result)),
                command -> DesignReport.of(result, runSheet(problem, result), command));
    }

    static RunSheet runSheet(Problem problem, DesignResult result) {
        return runSheet(problem, result.study(), result.design(), result.seed());
    }

    /** New runs are numbered on from those already made, so that the two tables can be joined. */
    static RunSheet runSheet(Problem problem, Study study, Design design, long seed) {
        DesignTables tables = DesignTables.of(study);
        Optional<Node> existing = problem.node().find("existing");
        return existing.isPresent()
                ? tables.sheet(design, seed, problem.tables().read(existing.get()))
                : tables.sheet(design, seed);
    }
}
