package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.result.FitRecord;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The pipeline of {@code fit}. */
public final class Fitter {

    /** Fits every model. The first must have a fit; another that has none is left out, with a warning. */
    public FitResult fit(WorkingStudy study, Table data, Analysis analysis) {
        FitRecord first = first(study, data, analysis);
        if (study.models().size() == 1) {
            return first;
        }
        List<FitResult> fits = new ArrayList<>(List.of(first));
        Set<String> warnings = new LinkedHashSet<>(first.warnings());
        for (Study.Member member : study.models().subList(1, study.models().size())) {
            try {
                FitResult fit = fit(study, member, data, analysis);
                fits.add(fit);
                fit.warnings().stream()
                        .filter(warning -> !first.warnings().contains(warning))
                        .forEach(warning -> warnings.add("Under " + member.name() + ": " + warning));
            } catch (InputException refusal) {
                warnings.add("There is no fit of " + member.name() + ", which is left out: " + refusal.reason() + ". "
                        + refusal.remedy());
            }
        }
        return first.among(study, fits, List.copyOf(warnings));
    }

    private static FitRecord first(WorkingStudy study, Table data, Analysis analysis) {
        try {
            return fit(study, study.first(), data, analysis);
        } catch (InputException refusal) {
            boolean hasOthers = study.models().size() > 1 && refusal.kind() == InputException.Kind.INESTIMABLE;
            throw ModelName.of(study, study.first())
                    .in(new InputException(
                            refusal.kind(),
                            refusal.location(),
                            refusal.reason(),
                            refusal.remedy() + (hasOthers ? " To fit the other models, put one of them first." : "")));
        }
    }

    private static FitRecord fit(WorkingStudy study, Study.Member member, Table data, Analysis analysis) {
        Results results = new Results(study, member, data);
        List<String> notes = new ArrayList<>(study.warnings());
        notes.addAll(results.notes());
        return new Fit(study, results).result(analysis.alpha(), notes);
    }
}
