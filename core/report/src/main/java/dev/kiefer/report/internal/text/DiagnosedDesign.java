package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Diagnostics;
import java.util.List;

/**
 * One column of the diagnostics' tables, or one series of their figures.
 *
 * @param name what a sentence calls the design
 * @param models the diagnostics under each of the models that are shown
 */
public record DiagnosedDesign(String label, String name, List<Diagnostics> models) {
    public DiagnosedDesign {
        models = models.stream().limit(PrecisionText.MOST_MODELS).toList();
    }

    /** None if the result has no diagnostics. */
    public static List<DiagnosedDesign> of(DesignResult result) {
        return result.diagnostics().isEmpty()
                ? List.of()
                : List.of(new DiagnosedDesign("design", "the design", result.diagnostics()));
    }

    public static List<DiagnosedDesign> of(Assessment result) {
        return result.compared().stream()
                .map(scored -> new DiagnosedDesign(
                        AssessmentText.label(result, scored),
                        AssessmentText.name(result, scored),
                        scored.diagnostics()))
                .toList();
    }

    Diagnostics first() {
        return models.get(0);
    }
}
