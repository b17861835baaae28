package dev.kiefer.report.internal.page;

import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.Summary;
import java.util.List;

/** What the reports of fits and simulations share. */
public final class AnalysisReports {

    private AnalysisReports() {}

    static Page begin(Study study, String kind, Summary summary, List<String> warnings) {
        return rest(new Page(study, kind).answer(summary.opening()).warnings(warnings), summary);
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
