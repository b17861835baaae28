package dev.kiefer.report.internal.page;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.figure.DesignFigures;
import dev.kiefer.report.internal.figure.EfficiencyFigure;
import dev.kiefer.report.internal.figure.Scene;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.text.AssessmentTables;
import dev.kiefer.report.internal.text.AssessmentText;
import dev.kiefer.report.internal.text.DesignText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        Scene.Shown design = shown(result.design());
        Scene.Shown rival = shown(result.rival());
        figures.addAll(DesignFigures.of(new Scene(
                study,
                design,
                RunSheetSection.units(study, sheet),
                Optional.of(
                        rival.label().equals(design.label())
                                ? new Scene.Shown("the other " + rival.label(), rival.design())
                                : rival),
                result.sensitivity()
                        .map(field -> new Scene.Sensitivity(
                                field, AssessmentText.name(result.design().plan()))))));
        report.figures(figures)
                .heading("Compared with " + AssessmentText.name(result.rival().plan()))
                .table(DesignText.table(study, result.rival().design()));
        Background.assumptions(report, study);
        Background.repetition(report, study, command, result.seed());
        return report;
    }

    private static Scene.Shown shown(Assessment.Scored scored) {
        return new Scene.Shown(AssessmentText.label(scored.plan()), scored.design());
    }
}
