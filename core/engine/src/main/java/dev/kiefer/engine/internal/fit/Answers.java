package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.model.Term;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.engine.TermTest;
import dev.kiefer.engine.internal.result.TargetRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Works out what a fit says to the experimenter's questions, and what must be said with it. */
final class Answers {

    /** A value is far beyond a limit at so many times the limit's distance from the estimate. */
    private static final double FAR = 1e3;

    private final Study.Member member;
    private final Inference inference;
    private final double alpha;
    private final boolean hasEstimates;

    Answers(Study.Member member, Inference inference, double alpha, boolean hasEstimates) {
        this.member = member;
        this.inference = inference;
        this.alpha = alpha;
        this.hasEstimates = hasEstimates;
    }

    List<TargetEstimate> targets() {
        return member.targets().stream().map(this::estimate).toList();
    }

    private TargetEstimate estimate(NamedTarget named) {
        Target target = named.target();
        Inference.Interval interval = inference.interval(target, alpha);
        return new TargetRecord(
                named,
                hasEstimates ? inference.estimate(target) : Double.NaN,
                hasEstimates ? inference.standardError(target) : Double.NaN,
                interval.lower(),
                interval.upper(),
                hasEstimates && named.against().isPresent()
                        ? OptionalDouble.of(
                                inference.pValue(target, named.against().getAsDouble(), named.alternative()))
                        : OptionalDouble.empty());
    }

    /** The tests that the results allow. Those of one outcome allow none. */
    List<TermTest> tests(Stream<Hypothesis> hypotheses) {
        return hasEstimates
                ? hypotheses.map(inference::test).flatMap(Optional::stream).toList()
                : List.of();
    }

    /** That a factor has no effect at all, for each factor that is in several terms and is not the only one. */
    Stream<Hypothesis> sharedFactors() {
        List<Term> terms = member.model().terms();
        return terms.stream()
                .flatMap(term -> term.factors().stream())
                .distinct()
                .filter(name -> {
                    long count = terms.stream()
                            .filter(term -> term.factors().contains(name))
                            .count();
                    return count > 1 && count < terms.size();
                })
                .flatMap(name -> Hypothesis.factor(member.model(), name).stream());
    }

    /** What is doubtful about the estimates of targets, given the runs that were made. */
    List<String> cautions(List<TargetEstimate> targets, Optional<TermTest> overall, Coverage coverage) {
        List<String> cautions = new ArrayList<>();
        for (TargetEstimate target : targets) {
            Optional<Factor> factor = target.target().target().factor();
            boolean isHalfOpen = Double.isInfinite(target.lower()) != Double.isInfinite(target.upper());
            if (hasEstimates && isHalfOpen && factor.isEmpty() && fitsBeyondLimit(target)) {
                cautions.add(
                        "Values of " + target.name()
                                + " far beyond its one limit fit the results too, as happens when the denominator of a ratio may be zero. The limit holds only if that has the sign that was fitted.");
            }
            if (!hasEstimates || factor.isEmpty()) {
                continue;
            }
            coverage.beyond(factor.get(), target.estimate())
                    .ifPresent(runs -> cautions.add("The estimate of " + target.name() + " lies outside " + runs
                            + ", so it rests on the shape of the model where nothing was measured."));
            if (isHalfOpen && overall.filter(test -> test.pValue() > alpha).isPresent()) {
                cautions.add("The results do not show that " + factor.get().name() + " has any effect. The limit for "
                        + target.name() + " holds only if it has one, in the direction that was fitted.");
            }
        }
        return cautions;
    }

    private boolean fitsBeyondLimit(TargetEstimate target) {
        double limit = Double.isFinite(target.lower()) ? target.lower() : target.upper();
        double far = limit + FAR * (limit - target.estimate());
        return inference.pValue(target.target().target(), far, Alternative.TWO_SIDED) > alpha;
    }
}
