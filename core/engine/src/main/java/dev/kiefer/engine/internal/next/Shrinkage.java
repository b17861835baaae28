package dev.kiefer.engine.internal.next;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.fit.Results;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;

/**
 * Estimates need only suit the runs made, and may leave the model undefined elsewhere in the region: a negative mean,
 * logits that cross, a response too near the edge of its transformation. They are then shrunk towards the problem's own values.
 */
record Shrinkage(WorkingStudy study, Results results, Formulator formulator, Workers workers) {
    private static final List<String> STAGES = List.of(
            "values a quarter of the way from them to the problem's own",
            "values halfway from them to the problem's own",
            "values three quarters of the way from them to the problem's own",
            "the problem's own values");

    /** The model at its estimates or, with a sentence in {@code notes}, at the first values on the way that will do. */
    Study.Member usable(Study.Member estimated, List<String> notes) {
        Optional<InputException> fault = fault(estimated);
        if (fault.isEmpty()) {
            return estimated;
        }
        String trouble = "the estimates from the results do not suit the whole region: "
                + fault.get().reason();
        Study.Member stated = results.member();
        if (!stated.hasParameters()) {
            throw new InputException(
                    fault.get().kind(),
                    results.location(),
                    trouble,
                    "Narrow the factors' ranges, choose a model that suits them, or give it parameters to fall back on.");
        }
        Optional<InputException> left = fault;
        for (int stage = 0; stage < STAGES.size(); stage++) {
            double share = (stage + 1.0) / STAGES.size();
            double[] values = estimated.prior().mean();
            Columns.scale(values, 1 - share, values, values.length);
            Columns.addScaled(values, share, stated.prior().mean(), values.length);
            Study.Member moved = MemberRecord.of(estimated).withPrior(Prior.fixed(values));
            left = fault(moved);
            if (left.isEmpty()) {
                notes.add("So far " + trouble + ". The next runs are therefore chosen for " + STAGES.get(stage) + ".");
                return moved;
            }
        }
        throw left.get();
    }

    private Optional<InputException> fault(Study.Member member) {
        double[] parameters = member.prior().mean();
        try {
            formulator
                    .evaluator(
                            study.withModels(List.of(member))
                                    .with(study.budget().approximate()),
                            workers)
                    .checkRegion();
        } catch (InputException refusal) {
            if (refusal.kind() != InputException.Kind.UNDEFINED && refusal.kind() != InputException.Kind.UNBOUNDED) {
                throw refusal;
            }
            return Optional.of(refusal);
        }
        // The runs made may lie outside the region.
        return results.observations().stream()
                .flatMap(observation -> results.units(observation).stream())
                .flatMap(unit -> member.model().objection(unit, parameters).stream())
                .findFirst()
                .map(objection -> objection.orAt(results.location()));
    }
}
