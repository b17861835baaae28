package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.Workers;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.engine.internal.study.Aim;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Replaces the continuous priors of a study's models by weighted points. */
public record PriorRules(Aim aim, Workers workers) {
    private static final long RULE_STREAMS = 1L << 40;
    private static final long FRESH_STREAMS = 2L << 40;

    /** Keeps the random streams of different models apart. */
    private static final long MOST_MODELS = 1024;

    /** The rules of about some size on which designs are searched. */
    public List<Prior> rules(int draws) {
        return sampled(member -> aim.integration()
                .orElseThrow()
                .rule(aim.priors().get(member), draws, workers.random(RULE_STREAMS + MOST_MODELS * draws + member)));
    }

    /** One replicate of the draws that no search sees. */
    public List<Prior> fresh(int draws, int replicate) {
        return sampled(member -> aim.integration()
                .orElseThrow()
                .draws(
                        aim.priors().get(member),
                        draws,
                        workers.random(FRESH_STREAMS + MOST_MODELS * replicate + member)));
    }

    /** Each prior on points, cut down to about some number of them. */
    public List<Prior> thinned(int size) {
        return aim.priors().stream()
                .map(prior -> Prior.of(PriorPoints.thinned(prior.points().orElseThrow(), size)))
                .toList();
    }

    private List<Prior> sampled(IntFunction<Sample> sample) {
        List<Prior> priors = aim.priors();
        return IntStream.range(0, priors.size())
                .mapToObj(
                        member -> aim.isSampled() && priors.get(member).points().isEmpty()
                                ? Prior.of(sample.apply(member))
                                : priors.get(member))
                .toList();
    }
}
