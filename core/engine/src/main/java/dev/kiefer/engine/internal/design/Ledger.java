package dev.kiefer.engine.internal.design;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.search.Explorer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best proof so far that no design exceeds some objective. Only the engine's own surveys write to it, so an algorithm
 * cannot claim a bound.
 */
final class Ledger {
    /** By the equivalence theorem, no objective exceeds the evaluation's ceiling plus the log of its highest sensitivity. */
    record Proof(Evaluation evaluation, double highest, boolean enumerated) {
        double ceiling() {
            return evaluation.ceiling() + Math.log(highest);
        }

        /** This proof, corrected by any of these units that its survey missed. */
        Proof checkedAt(List<double[]> units) {
            double found = Arrays.stream(evaluation.sensitivity().at(units))
                    .filter(value -> value > highest)
                    .max()
                    .orElse(highest);
            return new Proof(evaluation, found, enumerated);
        }
    }

    private @Nullable Proof best;
    private @Nullable Proof last;
    private int surveys;

    List<Peak> survey(Explorer explorer, Evaluation evaluation) {
        Explorer.Survey survey =
                explorer.survey(evaluation.sensitivity(), evaluation.design().units(), -1 - surveys++);
        // The mean of the sensitivity under the design is one, so its maximum is never less.
        last = new Proof(evaluation, Math.max(1, survey.peaks().get(0).value()), survey.enumerated());
        if (best != null && !best.enumerated()) {
            best = best.checkedAt(survey.peaks().stream().map(Peak::unit).toList());
        }
        best = best == null || last.ceiling() <= best.ceiling() ? last : best;
        return survey.peaks();
    }

    double ceiling() {
        return best == null ? Double.POSITIVE_INFINITY : best.ceiling();
    }

    Optional<Proof> best() {
        return Optional.ofNullable(best);
    }

    /** The proof from a design's own sensitivity, if that is what was surveyed last. */
    Optional<Proof> of(Design design) {
        return Optional.ofNullable(last)
                .filter(proof -> proof.evaluation().design().equals(design));
    }
}
