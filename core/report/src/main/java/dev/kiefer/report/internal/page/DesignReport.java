package dev.kiefer.report.internal.page;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.report.internal.figure.DesignFigures;
import dev.kiefer.report.internal.figure.Scene;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.text.DesignText;
import dev.kiefer.report.internal.text.RulesText;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The report of an optimal design. */
public final class DesignReport {
    private DesignReport() {}

    public static Page of(DesignResult result, String command) {
        RunSheet sheet = result.runSheet();
        Scene scene = scene(result, sheet, "design", List.of());
        Page report = new Page(result.study(), "Design of the experiment")
                .answer(DesignText.answer(result))
                .warnings(result.warnings());
        addRuns(report, result, sheet, DesignFigures.layout(scene));
        DiagnosticsSection.add(report, result);
        addEvidence(report, result, scene);
        return end(report, result, command);
    }

    /** Adds the summary of the design, its main figures and the run sheet. */
    static void addRuns(Page report, DesignResult result, RunSheet sheet, List<Figure> figures) {
        RunSheetSection.summary(report, result.study(), result.design(), sheet);
        report.draw(figures);
        RunSheetSection.sheet(report, result.study(), result.design(), sheet);
    }

    /** Adds what the rules cost, and the certificate with the figures behind it. */
    static void addEvidence(Page report, DesignResult result, Scene scene) {
        List<String> rules = RulesText.costs(result.rules());
        if (!rules.isEmpty()) {
            report.heading("What the rules cost");
            rules.forEach(report::paragraph);
        }
        report.heading("How close the design is to the best")
                .paragraph(DesignText.certificate(result))
                .paragraph(DesignText.value(result))
                .findings(result.findings())
                .draw(DesignFigures.evidence(scene));
    }

    static Page end(Page report, DesignResult result, String command) {
        Background.assumptions(report, result.study());
        Background.repetition(report, result.study(), command, result.seed(), Map.of("algorithm", result.algorithm()));
        return report;
    }

    static Scene scene(DesignResult result, RunSheet sheet, String label, List<NextResult.Observed> results) {
        Scene.Sensitivity sensitivity =
                new Scene.Sensitivity(result.sensitivity(), true, DesignText.recommendation(result));
        return new Scene(
                result.study(),
                List.of(new Scene.Shown(label, result.design(), Optional.of(sensitivity))),
                RunSheetSection.units(result.study(), sheet),
                results);
    }
}
