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

/** The report of a fit. */
public final class FitReport {

    private FitReport() {}

    public static Page of(FitResult fit, String command) {
        Page report = AnalysisReports.begin("The fitted model", FitText.summary(fit), fit.warnings())
                .figures(FitFigures.of(fit))
                .heading("The model")
                .facts(fit.model().description());
        Background.repetition(report, fit.study(), command, 1);
        return report;
    }
}
