package dev.kiefer.cli.report;

import dev.kiefer.cli.output.DesignText;
import dev.kiefer.cli.output.FitOutput;
import dev.kiefer.cli.output.NextOutput;
import dev.kiefer.cli.output.SimulationOutput;
import dev.kiefer.cli.output.SizeOutput;
import dev.kiefer.cli.output.Summary;
import dev.kiefer.cli.report.figure.FitFigures;
import dev.kiefer.cli.report.figure.PowerFigures;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.stream.Stream;

/** The reports of the commands that fit and simulate. */
public final class AnalysisReports {
    private AnalysisReports() {}

    public static Report of(FitResult fit, String command) {
        Report report = begin("The fitted model", FitOutput.summary(fit), fit.warnings())
                .figures(FitFigures.of(fit))
                .heading("The model")
                .facts(fit.model().description());
        Background.repetition(report, fit.study(), command, 1);
        return report;
    }

    public static Report of(SimulationResult result, String command) {
        Report report = begin("How the design does in simulations", SimulationOutput.summary(result), result.warnings())
                .figures(List.of(PowerFigures.of(result)))
                .heading("The design")
                .table(DesignText.table(result.study(), result.design()));
        return end(report, result.study(), command, result.seed());
    }

    public static Report of(SizeResult result, RunSheet sheet, String command) {
        DesignResult design = result.design();
        List<String> warnings = Stream.concat(design.warnings().stream(), result.simulation().warnings().stream())
                .distinct()
                .toList();
        Report report = begin("The size of your experiment", SizeOutput.summary(result), warnings)
                .figures(List.of(PowerFigures.of(result)));
        RunSheetSection.add(report, design.study(), design.design(), sheet);
        return end(report.paragraph(DesignText.certificate(design)), design.study(), command, design.seed());
    }

    public static Report of(NextResult result, RunSheet sheet, String command) {
        DesignResult design = result.design();
        Summary known = NextOutput.summary(result);
        Report report = DesignReport.begin(design, sheet, "The next runs").heading("What is known so far");
        known.opening().forEach(report::paragraph);
        return end(
                rest(report, known).figures(DesignReport.figures(design, sheet)),
                design.study(),
                command,
                design.seed());
    }

    private static Report begin(String title, Summary summary, List<String> warnings) {
        return rest(new Report(title).answer(summary.opening()).warnings(warnings), summary);
    }

    private static Report rest(Report report, Summary summary) {
        if (!summary.rows().isEmpty()) {
            report.table(summary.columns(), summary.rows());
        }
        summary.closing().forEach(report::paragraph);
        return report;
    }

    private static Report end(Report report, Study study, String command, long seed) {
        Background.assumptions(report, study);
        Background.repetition(report, study, command, seed);
        return report;
    }
}
