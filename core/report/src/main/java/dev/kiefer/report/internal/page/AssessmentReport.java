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
import dev.kiefer.report.internal.text.SpreadText;
import java.util.List;

/** The report that sets designs beside each other, and beside the optimum or a rival. */
public final class AssessmentReport {
    private AssessmentReport() {}

    public static Page of(Assessment result, String command) {
        Study study = result.study();
        Assessment.Scored first = result.design();
        RunSheet sheet = result.runSheet();
        Scene scene = AssessmentScene.of(result, sheet);
        String name = AssessmentText.name(result, first);
        Page report = new Page(
                        study, result.designs().size() > 1 ? "Which design is best?" : "How good is " + name + "?")
                .answer(AssessmentText.answer(result))
                .warnings(result.warnings());
        if (result.designs().size() > 1) {
            report.heading("The designs compared");
            AssessmentTables.sideBySide(result).ifPresent(section -> DiagnosticsSection.table(report, section));
            report.draw(distributions(result)).draw(DesignFigures.layout(scene));
            DiagnosticsSection.add(report, result);
        } else {
            RunSheetSection.summary(report, study, first.design(), sheet);
            report.draw(DesignFigures.layout(scene));
            AssessmentTables.sideBySide(result).ifPresent(section -> DiagnosticsSection.table(report, section));
            report.draw(distributions(result));
            DiagnosticsSection.add(report, result);
            RunSheetSection.sheet(report, study, first.design(), sheet);
            if (first.plan() instanceof Plan.Tabled && first.design().isExact()) {
                report.paragraph(
                        "This order is newly drawn. If " + name + " is a run sheet already, keep to its own order.");
            }
        }

        report.heading("How close " + (result.designs().size() > 1 ? "each" : "the") + " design is to the best")
                .paragraph(AssessmentText.values(result));
        AssessmentTables.additions(result).ifPresent(section -> DiagnosticsSection.table(report, section));
        report.findings(AssessmentText.findings(result)).draw(DesignFigures.evidence(scene));
        result.compared().stream()
                .skip(result.designs().size() > 1 ? 0 : 1)
                .forEach(scored -> report.heading("The settings of " + AssessmentText.name(result, scored))
                        .table(DesignText.table(study, scored.design())));
        Background.assumptions(report, study);
        Background.repetition(report, study, command, result.seed());
        return report;
    }

    /** One figure with a curve for each design, or none. */
    private static List<Figure> distributions(Assessment result) {
        List<EfficiencyFigure.Series> curves = result.compared().stream()
                .filter(scored -> AssessmentText.isWorthShowing(result, scored))
                .map(scored -> new EfficiencyFigure.Series(
                        result.compared().size() > 1 ? AssessmentText.label(result, scored) : "",
                        scored.distribution().orElseThrow()))
                .toList();
        return curves.isEmpty()
                ? List.of()
                : List.of(EfficiencyFigure.of(
                        List.of(EfficiencyFigure.chart(curves)),
                        AssessmentText.yardstick(result),
                        SpreadText.draws(result.study(), curves.get(0).distribution())));
    }
}
