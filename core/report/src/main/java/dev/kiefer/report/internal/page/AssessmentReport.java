package dev.kiefer.report.internal.page;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.figure.DesignFigures;
import dev.kiefer.report.internal.figure.EfficiencyFigure;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.text.AssessmentTables;
import dev.kiefer.report.internal.text.AssessmentText;
import dev.kiefer.report.internal.text.DesignText;
import java.util.ArrayList;
import java.util.List;

/** The report that sets a design beside the optimum or a rival. */
public final class AssessmentReport {
    private AssessmentReport() {}

    public static Page of(Assessment result, String command) {
        RunSheet sheet = result.runSheet();
        Study study = result.study();
        Page report = new Page(study,
                        "How good is " + AssessmentText.name(result.design().plan()) + "?")
                .answer(AssessmentText.answer(result))
                .warnings(result.warnings());
        if (result.design().plan() instanceof Plan.Tabled
                && result.design().design().isExact()) {
            report.paragraph("The run sheet below is in a new random order. If "
                    + AssessmentText.label(result.design().plan()) + " is a run sheet already, keep to its own order.");
        }
        RunSheetSection.add(report, study, result.design().design(), sheet);
        report.heading("Precision");
        AssessmentTables.of(result)
                .forEach(section -> report.paragraph(section.introduction()).table(section.table()));
        report.paragraph(AssessmentText.values(result)).findings(result.findings());

        List<Figure> figures = new ArrayList<>();
        result.distribution()
                .ifPresent(distribution ->
                        figures.add(EfficiencyFigure.of(distribution, AssessmentText.yardstick(result))));
        figures.addAll(DesignFigures.of(AssessmentScene.of(result, sheet)));
        report.figures(figures)
                .heading("Compared with " + AssessmentText.name(result.rival().plan()))
                .table(DesignText.table(study, result.rival().design()));
        Background.assumptions(report, study);
        Background.repetition(report, study, command, result.seed());
        return report;
    }

    
}
