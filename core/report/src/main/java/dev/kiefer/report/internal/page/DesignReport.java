package dev.kiefer.report.internal.page;

import dev.kiefer.engine.DesignResult;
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
        Page report = begin(result, sheet, "Design for your experiment").figures(figures(result, sheet));
        Background.assumptions(report, result.study());
        Background.repetition(report, result.study(), command, result.seed());
        return report.facts(Map.of("algorithm", result.algorithm()));
    }

    /** The top of the report, to which a command may add sections of its own: the answer and the run sheet. */
    static Page begin(DesignResult result, RunSheet sheet, String title) {
        Page report = new Page(title)
                .answer(List.of(
                        DesignText.headline(result),
                        DesignText.certificate(result),
                        DesignText.models(result.study()),
                        DesignText.value(result)))
                .warnings(result.warnings());
        RunSheetSection.add(report, result.study(), result.design(), sheet);
        List<String> rules = RulesText.costs(result.rules());
        if (!rules.isEmpty()) {
            report.heading("What the rules cost");
            rules.forEach(report::paragraph);
        }
        return report.findings(result.findings());
    }

    static List<Figure> figures(DesignResult result, RunSheet sheet) {
        Scene.Sensitivity sensitivity = new Scene.Sensitivity(
                result.sensitivity(),
                result.design().isExact()
                        ? "the best design with freely divisible weights, against which this one is certified"
                        : "the design");
        return DesignFigures.of(new Scene(
                result.study(),
                new Scene.Shown("design", result.design()),
                RunSheetSection.units(result.study(), sheet),
                Optional.empty(),
                Optional.of(sensitivity)));
    }
}
