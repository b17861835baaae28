package dev.kiefer.report.internal.page;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.report.internal.figure.Scene;
import dev.kiefer.report.internal.text.AssessmentText;
import java.util.List;

/** All the designs of an assessment, as its figures overlay them. */
final class AssessmentScene {
    private AssessmentScene() {}

    static Scene of(Assessment result, RunSheet sheet) {
        return new Scene(
                result.study(),
                result.compared().stream().map(scored -> shown(result, scored)).toList(),
                RunSheetSection.units(result.study(), sheet),
                List.of());
    }

    private static Scene.Shown shown(Assessment result, Assessment.Scored scored) {
        String standing =
                scored.equals(result.design()) ? AssessmentText.answer(result).get(0) : "";
        return new Scene.Shown(
                AssessmentText.label(result, scored),
                scored.design(),
                scored.sensitivity().map(field -> new Scene.Sensitivity(field, false, standing)));
    }
}
