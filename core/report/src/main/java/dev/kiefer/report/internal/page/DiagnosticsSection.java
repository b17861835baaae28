package dev.kiefer.report.internal.page;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.figure.DiagnosticsFigures;
import dev.kiefer.report.internal.figure.EfficiencyFigure;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.text.AliasingText;
import dev.kiefer.report.internal.text.AssessmentTables;
import dev.kiefer.report.internal.text.DiagnosedDesign;
import dev.kiefer.report.internal.text.DiagnosticsText;
import dev.kiefer.report.internal.text.SpreadText;
import java.util.List;

/** The sections on what to expect of a design: standard errors, power, predictions, correlations and aliasing. */
final class DiagnosticsSection {
    private static final String SPREAD = "The price of not knowing the parameters";

    private DiagnosticsSection() {}

    /** Adds nothing unless the design was asked for with diagnostics. */
    static void add(Page report, DesignResult result) {
        Study study = result.study();
        result.distribution().ifPresent(distribution -> spread(report, study, distribution));
        boolean isBayesian = study.uncertainty().averages()
                && study.models().stream().anyMatch(member -> !member.prior().isFixed());
        if (isBayesian
                && result.distribution().isEmpty()
                && !result.diagnostics().isEmpty()) {
            report.heading(SPREAD)
                    .paragraph(
                            "The design has to serve all the parameters that the prior allows. How much it loses at each of them "
                                    + "is not worked out here: the command assess gives that for the design called optimum.");
        }
        add(report, study, DiagnosedDesign.of(result));
    }

    static void add(Page report, Assessment result) {
        add(report, result.study(), DiagnosedDesign.of(result));
    }

    private static void spread(Page report, Study study, Assessment.Distribution distribution) {
        report.heading(SPREAD)
                .paragraph("The design has to serve all the parameters that the prior allows. "
                        + SpreadText.sentence(study, distribution, SpreadText.LOCAL_OPTIMA))
                .draw(List.of(EfficiencyFigure.of(
                        List.of(EfficiencyFigure.chart(List.of(new EfficiencyFigure.Series("", distribution)))),
                        SpreadText.LOCAL_OPTIMA,
                        SpreadText.draws(study, distribution))));
    }

    private static void add(Page report, Study study, List<DiagnosedDesign> designs) {
        if (designs.isEmpty()) {
            return;
        }
        DiagnosticsText text = new DiagnosticsText(study, designs);
        report.heading("Precision and power");
        text.standardErrors().ifPresent(section -> table(report, section));
        text.power().ifPresent(section -> table(report, section));
        text.overview().filter(any -> designs.size() > 1).ifPresent(section -> table(report, section));
        text.noise().ifPresent(report::paragraph);
        text.notes().forEach(report::paragraph);
        report.paragraph(String.join(" ", text.predictions())).draw(List.of(DiagnosticsFigures.predictions(designs)));

        AliasingText aliasing = new AliasingText(study, designs);
        List<String> correlations = text.correlations();
        List<AssessmentTables.Section> matrices = aliasing.matrices();
        Figure map = DiagnosticsFigures.correlations(designs);
        if (!correlations.isEmpty() || !map.isEmpty() || !matrices.isEmpty()) {
            report.heading("Telling the effects apart")
                    .paragraph(String.join(" ", correlations))
                    .draw(List.of(map));
        }
        if (!matrices.isEmpty()) {
            aliasing.worst().ifPresent(section -> table(report, section));
            report.paragraph(String.join(" ", aliasing.undetectable()))
                    .closed("The whole alias matrix", page -> matrices.forEach(section -> table(page, section)));
        }
    }

    static void table(Page report, AssessmentTables.Section section) {
        report.paragraph(section.introduction()).table(section.table());
    }
}
