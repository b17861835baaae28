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

/** The report of the next runs. */
public final class NextReport {

    private NextReport() {}

    public static Page of(NextResult result, String command) {
        DesignResult design = result.design();
        RunSheet sheet = design.runSheet();
        Summary known = NextText.summary(result);
        Page report = DesignReport.begin(design, sheet, "The next runs").heading("What is known so far");
        known.opening().forEach(report::paragraph);
        return AnalysisReports.end(
                AnalysisReports.rest(report, known)
                        .figures(
                                result.source() == NextResult.Source.SEARCH
                                        ? List.of()
                                        : DesignReport.figures(design, sheet)),
                design.study(),
                command,
                design.seed());
    }
}
