package dev.kiefer.report.internal.page;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.report.internal.figure.DesignFigures;
import dev.kiefer.report.internal.figure.Scene;
import dev.kiefer.report.internal.text.NextText;
import dev.kiefer.report.internal.text.Summary;

/** The report of the next runs. */
public final class NextReport {

    private NextReport() {}

    public static Page of(NextResult result, String command) {
        DesignResult design = result.design();
        RunSheet sheet = design.runSheet();
        Summary known = NextText.summary(result);
        boolean isSearch = result.source() == NextResult.Source.SEARCH;
        Scene scene = DesignReport.scene(design, sheet, "next runs", result.results());
        Page report = new Page(design.study(), "The next runs")
                .answer(NextText.answer(result))
                .warnings(design.warnings());
        DesignReport.addRuns(
                report, design, sheet, isSearch ? DesignFigures.search(scene) : DesignFigures.layout(scene));
        if (!known.rows().isEmpty() || !known.closing().isEmpty()) {
            AnalysisReports.rest(report.heading("What is known so far"), known);
        }
        if (!isSearch) {
            DesignReport.addEvidence(report, design, scene);
        }
        return DesignReport.end(report, design, command);
    }
}
