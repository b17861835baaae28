package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Workers;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.DiagnosticOptions;
import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.Precision;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.precision.Estimates;
import dev.kiefer.engine.internal.precision.LargerModel;
import dev.kiefer.engine.internal.precision.ModelDiagnostics;
import dev.kiefer.engine.internal.precision.PlannedExperiment;
import dev.kiefer.engine.internal.precision.RegionSample;
import dev.kiefer.engine.internal.precision.TargetPrecision;
import dev.kiefer.engine.internal.read.StudyReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Diagnoses the designs of one study. It holds what they share, so that all are judged at the same settings and terms. */
final class Diagnoser {
    private static final long STREAM = 0xd1a9;

    /** What to expect of one design. {@code standardErrors} are those of {@link dev.kiefer.engine.Assessment.Scored}. */
    record Outlook(Map<String, Double> standardErrors, List<Precision> targets, List<Diagnostics> diagnostics) {}

    /** What does not depend on the design. */
    private record Prepared(Optional<LargerModel> larger, List<String> notes) {}

    private static final Prepared LATE = new Prepared(
            Optional.empty(),
            List.of("The time ran out before aliasing and the precision across the region were worked out."));

    private final DiagnosticOptions options;
    private final Workers workers;
    private final List<double[]> settings;
    private final List<Prepared> models;

    /** Refuses options that do not fit the problem, so make it before any long search. */
    Diagnoser(StudyReader reader, Problem problem, Study study, DiagnosticOptions options, Workers workers) {
        this.options = options;
        this.workers = workers;
        if (options.respondents().isPresent() && !study.unit().isChoiceSet()) {
            throw study.first()
                    .source()
                    .error(
                            "a number of respondents is given, but the model is not one of choices",
                            "Leave it out. The size of this experiment is its number of runs.");
        }
        settings = study.unit().isChoiceSet() ? List.of() : RegionSample.of(study.region(), workers.random(STREAM));
        models = study.models().stream()
                .map(member -> prepare(new OmittedTerms(reader, problem, study, member), study))
                .toList();
        if (options.omitted().isPresent()
                && models.stream().allMatch(model -> model.larger().isEmpty())) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "the omitted terms '" + options.omitted().get() + "' add nothing to the model",
                    "Name terms that its formula lacks. A model with a predictor in place of a formula has no aliasing to check.");
        }
    }

    private Prepared prepare(OmittedTerms omitted, Study study) {
        List<String> notes = new ArrayList<>();
        Optional<LargerModel> larger =
                options.omitted().isPresent() ? omitted.named(options.omitted().get()) : omitted.secondOrder(notes);
        if (settings.isEmpty() && !study.unit().isChoiceSet()) {
            notes.add("The precision across the region is not given, because the region "
                    + (study.region().factors().stream().allMatch(Factor::isBounded)
                            ? "is too thin to be sampled evenly."
                            : "has no bounds."));
        }
        return new Prepared(larger, notes);
    }

    /** A job that is overdue gets only the diagnostics that come with the standard errors. */
    Outlook diagnose(PlannedExperiment experiment, Optional<Versions> versions) {
        List<Estimates> once = Estimates.of(experiment, workers);
        List<Estimates> survey = Estimates.inSurvey(experiment, versions, options, workers);
        List<Diagnostics> diagnostics = new ArrayList<>();
        for (int k = 0; k < models.size(); k++) {
            boolean isLate = workers.overdue();
            Prepared model = isLate ? LATE : models.get(k);
            diagnostics.add(new ModelDiagnostics(
                    (survey.isEmpty() ? once : survey).get(k),
                    options.alpha(),
                    model.larger(),
                    isLate ? List.of() : settings,
                    model.notes(),
                    workers));
        }
        return new Outlook(
                standardErrors(once), TargetPrecision.of(once, survey, options.alpha()), List.copyOf(diagnostics));
    }

    private static Map<String, Double> standardErrors(List<Estimates> models) {
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int k = 0; k < models.size(); k++) {
            List<String> names = models.get(k).member().model().parameters();
            for (int j = 0; j < names.size(); j++) {
                double error = models.get(k).standardError(j);
                if (Double.isFinite(error)) {
                    errors.put((models.size() > 1 ? "model " + (k + 1) + ": " : "") + names.get(j), error);
                }
            }
        }
        return Collections.unmodifiableMap(errors);
    }
}
