package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.glmm.BlockInformation;
import dev.kiefer.glmm.Blocks;
import dev.kiefer.glmm.internal.block.FamilyLinkPairs;
import java.util.OptionalDouble;

/** Picks the cheapest way to compute each named approximation for a model. */
public final class Approximations {
    public static final int LARGEST_EXACT_BLOCK = 12;

    private static final int MOST_EXACT_EFFECTS = 3;
    private static final int MOST_LOGISTIC_TRIALS = 200;

    private Approximations() {}

    public static BlockInformation automatic(Blocks blocks) {
        if (isLogisticIntercept(blocks)
                && trials(blocks) <= LARGEST_EXACT_BLOCK
                && !blocks.weighting().family().isQuasi()) {
            return exact(blocks);
        }
        return blocks.weighting().range().isWholeLine()
                ? quasiLikelihood(blocks)
                : new Linearised("mql", blocks.weighting());
    }

    public static BlockInformation quasiLikelihood(Blocks blocks) {
        Weighting weighting = blocks.weighting();
        if (FamilyLinkPairs.isLinearMixed(weighting)) {
            return new Linearised("ql", weighting);
        }
        OptionalDouble power = FamilyLinkPairs.logLinkPower(weighting);
        if (power.isEmpty()) {
            return new Integrated("ql", blocks, new MarginalMoments(weighting));
        }
        return new LogLinear(blocks, power.getAsDouble());
    }

    public static BlockInformation exact(Blocks blocks) {
        Family family = blocks.weighting().family();
        if (FamilyLinkPairs.isLinearMixed(blocks.weighting())) {
            return new Linearised("exact", blocks.weighting());
        }
        if (family.trials().isEmpty() || family.isQuasi()) {
            throw refusal(
                    InputException.Kind.UNSUPPORTED,
                    "exact information sums over the outcomes of a block, so it needs a binomial response");
        }
        if (blocks.size() > LARGEST_EXACT_BLOCK) {
            throw refusal(
                    InputException.Kind.LIMIT,
                    "the largest block for exact information has " + LARGEST_EXACT_BLOCK + " runs, but block-size is "
                            + blocks.size());
        }
        int trials = family.trials().getAsInt();
        if (isLogisticIntercept(blocks) && trials(blocks) <= MOST_LOGISTIC_TRIALS) {
            return new LogisticTotals(blocks);
        }
        if (Math.pow(trials + 1.0, blocks.size()) > 1 << LARGEST_EXACT_BLOCK) {
            throw refusal(
                    InputException.Kind.LIMIT,
                    "a block of " + blocks.size() + " runs with " + trials + " trials each has more than the "
                            + (1 << LARGEST_EXACT_BLOCK) + " outcomes that exact information can sum over");
        }
        if (blocks.effects() > MOST_EXACT_EFFECTS) {
            throw refusal(
                    InputException.Kind.LIMIT,
                    "exact information can integrate over " + MOST_EXACT_EFFECTS + " random effects, but there are "
                            + blocks.effects());
        }
        return new Integrated("exact", blocks, new AllOutcomes(trials));
    }

    private static boolean isLogisticIntercept(Blocks blocks) {
        return blocks.interceptDeviation().orElse(Double.POSITIVE_INFINITY) <= LogisticTotals.LARGEST_DEVIATION
                && FamilyLinkPairs.isLogistic(blocks.weighting());
    }

    private static long trials(Blocks blocks) {
        return (long) blocks.size() * blocks.weighting().family().trials().orElse(1);
    }

    private static InputException refusal(InputException.Kind kind, String reason) {
        return new InputException(
                kind, Location.NOWHERE, reason, "Use an approximation: ql is the closest; mql and gee are faster.");
    }
}
