package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.Table;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;

/** The pipeline of {@code fit}. */
public final class Fitter {
    public FitResult fit(WorkingStudy study, Table data, Analysis analysis) {
        List<String> notes = new ArrayList<>(study.warnings());
        if (study.models().size() > 1) {
            notes.add("The problem lists several models, and only the first was fitted.");
        }
        return ModelName.of(study, study.first()).during(() -> {
            Results results = new Results(study, study.first(), data);
            notes.addAll(results.notes());
            return new Fit(study, results).result(analysis.alpha(), notes);
        });
    }
}
