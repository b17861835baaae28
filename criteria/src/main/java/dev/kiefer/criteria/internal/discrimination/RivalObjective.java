package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * log T, where T is the least divergence of any rival. Where rivals far apart tie, T has a kink; it is then the minimum of
 * several branches, each a local fit from a rival that was once the closest.
 */
final class RivalObjective implements Objective {
    private static final int RESTARTS = 4;

    private static final int MOST_BRANCHES = 16;

    /** A local minimum within this factor of the best is held as a branch. */
    private static final double CLOSE = 1.05;

    /** The same for a design with shaken weights. */
    private static final double CONTENDING = 3;

    /** A design is near if refitting promises to lower T by less than this share. */
    private static final double NEAR = 3e-3;

    private final Discrimination criterion;
    private final Rival rival;
    private final double[] truth;

    private final List<double[]> anchors;
    private final BooleanSupplier isMatched;

    /** {@code isMatched} says whether the rival matches the model everywhere, and is asked only if it does on a design. */
    RivalObjective(Discrimination criterion, double[] truth, List<double[]> anchors, BooleanSupplier isMatched) {
        this.criterion = criterion;
        this.rival = criterion.rival();
        this.truth = truth;

        this.anchors = anchors;
        this.isMatched = isMatched;
    }

    @Override
    public Evaluation at(Design design, double smoothing) {
        if (isSmooth()) {
            return search(design);
        }
        List<Objective> branches = anchors.stream()
                .<Objective>map(anchor -> new Branch(this, anchor))
                .toList();
        return Objective.minimum(branches, new double[branches.size()]).at(design, smoothing);
    }

    private Evaluation branch(double[] anchor, Design design) {
        RivalFit fit = new RivalFit(new LackOfFit(rival, truth, design), anchor);
        return fit.isPossible() ? followed(fit.descend(0), Optional.of(anchor)) : search(design);
    }

    /**
     * An evaluation that refits nearby designs from its own fit. It starts afresh for a design that is far, or on which the
     * anchor itself is closer, since the fit has then drifted out of its basin.
     */
    private Evaluation followed(RivalFit fit, Optional<double[]> anchor) {
        return evaluation(fit, nearby -> {
            RivalFit moved = fit.on(nearby);
            if (moved.isPossible() && (isSmooth() || moved.promise() < NEAR)) {
                moved.descend(0);
                if (!moved.isShort()
                        && (anchor.isEmpty()
                                || !(new RivalFit(moved.problem, anchor.get()).total() < moved.total() * (1 - 1e-9)))) {
                    return followed(moved, anchor);
                }
            }
            return isSmooth() ? search(nearby) : branch(anchor.orElseThrow(), nearby);
        });
    }

    private Evaluation search(Design design) {
        List<RivalFit> fits =
                RivalSearch.minima(new LackOfFit(rival, truth, design), anchors, anchors.isEmpty() ? RESTARTS : 0);
        return fits.isEmpty()
                ? Evaluation.singular(design)
                : followed(fits.get(0), anchors.stream().findFirst());
    }

    private Evaluation evaluation(RivalFit fit, Function<Design, Evaluation> refit) {
        if (fit.total() < 1e-20 * fit.size() && isMatched.getAsBoolean()) {
            return new Indifferent(fit.problem.design);
        }
        // A search would seek out the designs on which a fit falls short.
        return fit.isExact() || fit.isShort()
                ? Evaluation.singular(fit.problem.design)
                : new RivalEvaluation(fit, criterion.multiple(), refit);
    }

    @Override
    public Objective sharpenedAt(Design design) {
        if (rival.isConvex) {
            return this;
        }
        LackOfFit problem = new LackOfFit(rival, truth, design);
        List<RivalFit> held = anchors.stream()
                .map(anchor -> new RivalFit(problem, anchor).descend(0))
                .filter(RivalFit::isPossible)
                .toList();
        List<RivalFit> found = RivalSearch.minima(problem, anchors, criterion.restarts());
        double least = held.stream().mapToDouble(RivalFit::total).min().orElse(Double.POSITIVE_INFINITY);
        List<double[]> more = new ArrayList<>(anchors);
        for (RivalFit fit : found) {
            boolean isBetter = fit.total() < least * (1 - 1e-8) && more.size() == anchors.size();
            if (!fit.isExact()
                    && (isBetter
                            || (fit.isSettled()
                                    && fit.total() < CLOSE * found.get(0).total()
                                    && held.stream().allMatch(fit::differsFrom)))) {
                more.add(fit.parameters());
            }
        }
        more.addAll(anchors.isEmpty() ? contenders(design) : List.of());
        return more.size() == anchors.size()
                ? this
                : new RivalObjective(
                        criterion,
                        truth,
                        List.copyOf(more.subList(Math.max(0, more.size() - MOST_BRANCHES), more.size())),
                        isMatched);
    }

    @Override
    public boolean isSmooth() {
        return anchors.size() <= 1;
    }

    @Override
    public double cost() {
        return (150.0 + 2 * (truth.length + rival.size())) * rival.model.rank() * Math.max(1, anchors.size());
    }

    /**
     * The rivals that compete to be closest when the design's weights are shaken. A search that followed one branch alone
     * would steer for where that branch ends, so these are held from the start. Mostly there are none.
     */
    private List<double[]> contenders(Design design) {
        RandomGenerator random = new SplittableRandom(7);
        List<double[]> contenders = new ArrayList<>();
        for (int probe = 0; probe < criterion.restarts() / 6 && contenders.size() < MOST_BRANCHES / 2; probe++) {
            double[] weights = Arrays.stream(design.weights())
                    .map(weight -> weight * Math.exp(2 * random.nextGaussian()))
                    .toArray();
            List<RivalFit> fits = RivalSearch.minima(
                    new LackOfFit(rival, truth, design.withWeights(weights)), List.of(), 2 * RESTARTS);
            List<double[]> close = fits.stream()
                    .limit(3)
                    .filter(fit -> fit.isSettled()
                            && fit.total() < CONTENDING * fits.get(0).total())
                    .map(RivalFit::parameters)
                    .toList();
            contenders.addAll(close.size() > 1 ? close : List.of());
        }
        return contenders;
    }

    /** The local fit from one anchor. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Branch(RivalObjective whole, double[] anchor) implements Objective {
        @Override
        public Evaluation at(Design design, double smoothing) {
            return whole.branch(anchor, design);
        }

        @Override
        public double cost() {
            return whole.cost() / whole.anchors.size();
        }
    }

    /** One vector of a prior at which the rival is the model. Every design has T = 0 there, which adds nothing to a mean. */
    private record Indifferent(Design design) implements Evaluation {
        @Override
        public double objective() {
            return Math.log(1e-100);
        }

        @Override
        public Field sensitivity() {
            return (units, out) -> Arrays.fill(out, 0, units.size(), 1);
        }

        @Override
        public Evaluation at(Design nearby) {
            return new Indifferent(nearby);
        }
    }
}
