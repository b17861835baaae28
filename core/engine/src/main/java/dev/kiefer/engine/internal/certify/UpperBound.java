package dev.kiefer.engine.internal.certify;

import dev.kiefer.api.certificate.Bound;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.search.PeakFinder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lowest ceiling on an objective that has been proved so far in one solve. */
public final class UpperBound {
    /** By the equivalence theorem, no objective exceeds the evaluation's ceiling plus the log of its highest sensitivity. */
    record Survey(Evaluation evaluation, double highest, boolean enumerated) {
        double ceiling() {
            return evaluation.ceiling() + Math.log(highest);
        }

        /** This survey, corrected by any of these units that it missed. */
        Survey checkedAt(List<double[]> units) {
            double found = Arrays.stream(evaluation.sensitivity().at(units))
                    .filter(value -> value > highest)
                    .max()
                    .orElse(highest);
            return new Survey(evaluation, found, enumerated);
        }

        Proof proof() {
            Bound bound = new Bound(ceiling(), enumerated ? Bound.Basis.ENUMERATED : Bound.Basis.SEARCHED);
            return new Proof(bound, () -> evaluation, Optional.empty());
        }
    }

    private final InformativeSpace space;
    private @Nullable Survey best;
    private @Nullable Survey last;
    private @Nullable Proof optimum;
    private int surveys;

    public UpperBound(InformativeSpace space) {
        this.space = space;
    }

    /** Surveys the sensitivity of a task's objective at a design. */
    public List<Peak> survey(Task task, Design design, double smoothing) {
        Objective objective = task.objective();
        return survey(space.peakFinder(objective.cost()).during(task.workers()), objective.at(design, smoothing));
    }

    /** Surveys an evaluation, which the caller knows to be a true one of the objective. */
    public List<Peak> survey(PeakFinder finder, Evaluation evaluation) {
        PeakFinder.Survey survey =
                finder.survey(evaluation.sensitivity(), evaluation.design().units(), -1 - surveys++);
        // The mean of the sensitivity under the design is one, so its maximum is never less.
        double highest = survey.complete() ? Math.max(1, survey.peaks().get(0).value()) : Double.POSITIVE_INFINITY;
        last = new Survey(evaluation, highest, survey.enumerated());
        if (best != null && !best.enumerated()) {
            best = best.checkedAt(survey.peaks().stream().map(Peak::unit).toList());
        }
        best = best == null || last.ceiling() <= best.ceiling() ? last : best;
        return survey.peaks();
    }

    /** Takes in the proof that came with the approximate optimum. */
    public void adopt(Proof proof) {
        optimum = proof;
    }

    /** Infinite until something has been proved. */
    public double ceiling() {
        return Math.min(
                best == null ? Double.POSITIVE_INFINITY : best.ceiling(),
                optimum == null ? Double.POSITIVE_INFINITY : optimum.ceiling());
    }

    /** The proof of the approximate optimum, if a certifier gave it. */
    Optional<Proof> certified() {
        return Optional.ofNullable(optimum).filter(proof -> proof.certifier().isPresent());
    }

    Optional<Survey> best() {
        return Optional.ofNullable(best);
    }

    /** The survey of a design's own sensitivity, if that is what was surveyed last. */
    Optional<Survey> of(Design design) {
        return Optional.ofNullable(last)
                .filter(survey -> survey.evaluation().design().equals(design));
    }
}
