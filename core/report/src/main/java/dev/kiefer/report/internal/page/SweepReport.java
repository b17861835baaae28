package dev.kiefer.report.internal.page;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Sweep;
import dev.kiefer.report.internal.figure.SweepFigures;
import dev.kiefer.report.internal.text.DesignText;
import dev.kiefer.report.internal.text.SweepText;

/** The report of a sweep. */
public final class SweepReport {
    private static final int MOST_DESIGNS = 50;

    private SweepReport() {}

    public static Page of(Sweep sweep, String command) {
        Page report = new Page(sweep.steps().get(0).result().study(), "How the design changes with " + sweep.constant())
                .answer(SweepText.answer(sweep))
                .warnings(sweep.warnings())
                .draw(SweepFigures.of(sweep))
                .heading("The designs")
                .table(SweepText.summary(sweep));
        int stride = 1 + (sweep.steps().size() - 1) / MOST_DESIGNS;
        if (stride > 1) {
            report.paragraph("One step in " + stride + " is listed below.");
        }
        for (int i = 0; i < sweep.steps().size(); i += stride) {
            Sweep.Step step = sweep.steps().get(i);
            report.paragraph("At " + SweepText.at(sweep, step) + ":")
                    .table(DesignText.table(step.result().study(), step.result().design()));
        }
        DesignResult first = sweep.steps().get(0).result();
        Background.assumptions(report, first.study());
        report.paragraph("These are the assumptions at the first step, "
                + SweepText.at(sweep, sweep.steps().get(0)) + ".");
        Background.repetition(report, first.study(), command, first.seed());
        return report;
    }
}
