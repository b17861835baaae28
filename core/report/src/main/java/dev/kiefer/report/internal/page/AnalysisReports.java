package dev.kiefer.report.internal.page;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.figure.FitFigures;
import dev.kiefer.report.internal.figure.PowerFigures;
import dev.kiefer.report.internal.text.DesignText;
import dev.kiefer.report.internal.text.FitText;
import dev.kiefer.report.internal.text.NextText;
import dev.kiefer.report.internal.text.SimulationText;
import dev.kiefer.report.internal.text.SizeText;
import dev.kiefer.report.internal.text.Summary;
import java.util.List;
import java.util.stream.Stream;

/** The reports of the commands that fit and simulate. */
public final class AnalysisReports {
    private AnalysisReports() {}

    public static Page of(FitResult fit, String command) {
        Page report = begin("The fitted model", FitText.summary(fit), fit.warnings())
                .figures(FitFigures.of(fit))
                .heading("The model")
                .facts(fit.model().description());
        Background.repetition(report, fit.study(), command, 1);
        return report;
    }

    public static Page of(SimulationResult result, String command) {
        Page report = begin("How the design does in simulations", SimulationText.summary(result), result.warnings())
                .figures(List.of(PowerFigures.of(result)))
                .heading("The design")
                .table(DesignText.table(result.study(), result.design()));
        return end(report, result.study(), command, result.seed());
    }

    public static Page of(SizeResult result, String command) {
        DesignResult design = result.design();
        RunSheet sheet = design.runSheet();
        List<String> warnings = Stream.concat(design.warnings().stream(), result.simulation().warnings().stream())
                .distinct()
                .toList();
        Page report = begin("The size of your experiment", SizeText.summary(result), warnings)
                .figures(List.of(PowerFigures.of(result)));
        RunSheetSection.add(report, design.study(), design.design(), sheet);
        return end(report.paragraph(DesignText.certificate(design)), design.study(), command, design.seed());
    }

    public static Page of(NextResult result, String command) {
        DesignResult design = result.design();
        RunSheet sheet = design.runSheet();
        Summary known = NextText.summary(result);
        Page report = DesignReport.begin(design, sheet, "The next runs").heading("What is known so far");
        known.opening().forEach(report::paragraph);
        return end(
                rest(report, known)
                        .figures(
                                result.source() == NextResult.Source.SEARCH
                                        ? List.of()
                                        : DesignReport.figures(design, sheet)),
                design.study(),
                command,
                design.seed());
    }

    private static Page begin(String title, Summary summary, List<String> warnings) {
        return rest(new Page(title).answer(summary.opening()).warnings(warnings), summary);
    }

    private static Page rest(Page report, Summary summary) {
        if (!summary.rows().isEmpty()) {
            report.table(summary.columns(), summary.rows());
        }
        summary.closing().forEach(report::paragraph);
        return report;
    }

    private static Page end(Page report, Study study, String command, long seed) {
        Background.assumptions(report, study);
        Background.repetition(report, study, command, seed);
        return report;
    }
}
