package dev.kiefer.report.internal.page;

import dev.kiefer.engine.FitResult;
import dev.kiefer.report.internal.figure.FitFigures;
import dev.kiefer.report.internal.text.FitText;

/** The report of a fit. */
public final class FitReport {

    private FitReport() {}

    public static Page of(FitResult fit, String command) {
        Page report = AnalysisReports.begin(fit.study(), "The fitted model", FitText.summary(fit), fit.warnings())
                .figures(FitFigures.of(fit))
                .heading("The model")
                .facts(fit.model().description());
        Background.repetition(report, fit.study(), command, 1);
        return report;
    }
}
