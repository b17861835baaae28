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

/** What the reports of fits and simulations share. */
public final class AnalysisReports {

    private AnalysisReports() {}

    static Page begin(String title, Summary summary, List<String> warnings) {
        return rest(new Page(title).answer(summary.opening()).warnings(warnings), summary);
    }

    static Page rest(Page report, Summary summary) {
        if (!summary.rows().isEmpty()) {
            report.table(summary.columns(), summary.rows());
        }
        summary.closing().forEach(report::paragraph);
        return report;
    }

    static Page end(Page report, Study study, String command, long seed) {
        Background.assumptions(report, study);
        Background.repetition(report, study, command, seed);
        return report;
    }
}
