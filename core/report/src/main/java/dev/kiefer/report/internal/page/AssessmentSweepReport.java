package dev.kiefer.report.internal.page;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.AssessmentSweep;
import dev.kiefer.report.internal.figure.AssessmentSweepFigures;
import dev.kiefer.report.internal.text.AssessmentSweepText;
import dev.kiefer.report.internal.text.Summary;

/** The report of assessments at several values of a constant. */
public final class AssessmentSweepReport {
    private AssessmentSweepReport() {}

    public static Page of(AssessmentSweep sweep, String command) {
        AssessmentSweepText text = new AssessmentSweepText(sweep);
        Summary summary = text.summary();
        Assessment first = sweep.steps().get(0).result();
        Page report = new Page(first.study(), "How the efficiency depends on " + sweep.constant())
                .answer(summary.opening())
                .warnings(sweep.warnings())
                .heading("At each value")
                .table(summary.columns(), summary.rows());
        summary.closing().forEach(report::paragraph);
        report.draw(AssessmentSweepFigures.of(sweep));
        Background.assumptions(report, first.study());
        report.paragraph(
                "These assumptions are those at " + text.setting(sweep.steps().get(0)) + ".");
        Background.repetition(report, first.study(), command, first.seed());
        return report;
    }
}
