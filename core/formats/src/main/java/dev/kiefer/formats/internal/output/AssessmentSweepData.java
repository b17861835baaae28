package dev.kiefer.formats.internal.output;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.AssessmentSweep;
import java.util.ArrayList;
import java.util.List;

/** Assessments at several values of a constant, for scripts and spreadsheets. */
public final class AssessmentSweepData {
    private AssessmentSweepData() {}

    public static Json json(AssessmentSweep sweep) {
        return Json.result()
                .put("constant", sweep.constant())
                .put(
                        "steps",
                        sweep.steps().stream()
                                .map(step -> AssessmentJson.of(step.result()).put("at", step.at()))
                                .toList())
                .put("stoppedEarly", sweep.stoppedEarly());
    }

    /** A row for each design at each value. The last three cells are blank if the parameters are fixed. */
    public static Sheet sheet(AssessmentSweep sweep) {
        List<List<Object>> rows = new ArrayList<>();
        for (AssessmentSweep.Step step : sweep.steps()) {
            for (Assessment.Scored scored : step.result().designs()) {
                List<Object> row =
                        new ArrayList<>(List.of(step.at(), scored.plan().name(), scored.value(), scored.efficiency()));
                row.addAll(scored.distribution()
                        .map(spread -> List.<Object>of(spread.min(), spread.median(), spread.max()))
                        .orElse(List.of("", "", "")));
                rows.add(row);
            }
        }
        return new Sheet(List.of(sweep.constant(), "design", "value", "efficiency", "min", "median", "max"), rows);
    }
}
