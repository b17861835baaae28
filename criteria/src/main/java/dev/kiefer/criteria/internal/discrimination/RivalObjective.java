package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * log T, where T is the least divergence of any rival. Where rivals far apart tie, T has a kink; it is then the minimum of
 * several branches, each a local fit from a rival that was once the closest.
 */
final class RivalObjective implements Objective {
    private static final int RESTARTS = 4;

    private static final int MOST_BRANCHES = 24;

    /** A design with few points has a whole ridge of equal fits, which must not crowd out the other branches. */
    private static final int MOST_AT_ONCE = 4;

    /** A local minimum within this factor of the best is held as a branch. */
    private static final double CLOSE = 1.05;

    /** The same for a design with shaken weights. */
    private static final double CONTENDING = 3;

    /** A design is near if refitting promises to lower T by less than this share. */
    private static final double NEAR = 3e-3;

    private final Discrimination criterion;
    private final Rival rival;
    private final double[] truth;

    private final List<Anchor> anchors;
    private final BooleanSupplier isMatched;

    /** {@code isMatched} says whether the rival matches the model everywhere, and is asked only if it does on a design. */
    RivalObjective(Discrimination criterion, double[] truth, List<Anchor> anchors, BooleanSupplier isMatched) {
        this.criterion = criterion;
        this.rival = criterion.rival();
        this.truth = truth;

        this.anchors = anchors;
        this.isMatched = isMatched;
    }

    @Override
    public Evaluation at(Design design, double smoothing) {
        if (isFree()) {
            return search(design);
        }
        List<Objective> branches = anchors.stream()
                .<Objective>map(anchor -> new Branch(this, anchor))
                .toList();
        return Objective.minimum(branches, new double[branches.size()]).at(design, smoothing);
    }

    private Evaluation branch(Anchor anchor, Design design) {
        RivalFit fit = anchor.on(new LackOfFit(rival, truth, design));
        return fit.isPossible() ? followed(fit.descend(0), Optional.of(anchor)) : search(design);
    }

    /**
     * An evaluation that refits nearby designs from its own fit. It starts afresh for a design that is far, or on which the
     * anchor itself is closer, since the fit has then drifted out of its basin.
     */
    private Evaluation followed(RivalFit fit, Optional<Anchor> anchor) {
        return evaluation(fit, nearby -> {
            RivalFit moved = fit.on(nearby);
            if (moved.isPossible() && (isFree() || moved.promise() < NEAR)) {
                moved.descend(0);
                if (!moved.isShort()
                        && (anchor.isEmpty()
                                || !(anchor.get().on(moved.problem).total() < moved.total() * (1 - 1e-9)))) {
                    return followed(moved, anchor);
                }
            }
            return isFree() ? search(nearby) : branch(anchor.orElseThrow(), nearby);
        });
    }

    private Evaluation search(Design design) {
        List<RivalFit> fits =
                RivalSearch.minima(new LackOfFit(rival, truth, design), centres(), anchors.isEmpty() ? RESTARTS : 0);
        return fits.isEmpty()
                ? Evaluation.singular(design)
                : followed(fits.get(0), isFree() ? anchors.stream().findFirst() : Optional.of(Anchor.at(fits.get(0))));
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

    /** Whether one fit, with no trust region, is followed from design to design. */
    private boolean isFree() {
        return anchors.isEmpty() || (anchors.size() == 1 && rival.isLinear());
    }

    private List<double[]> centres() {
        return anchors.stream().map(Anchor::parameters).toList();
    }

    @Override
    public Objective sharpenedAt(Design design) {
        if (rival.isConvex) {
            return this;
        }
        LackOfFit problem = new LackOfFit(rival, truth, design);
        List<Anchor> more = new ArrayList<>(anchors);
        hold(more, RivalSearch.minima(problem, centres(), criterion.restarts()), CLOSE);
        if (anchors.isEmpty()) {
            holdContenders(more, design);
        }
        if (more.size() == anchors.size()) {
            return this;
        }
        return new RivalObjective(criterion, truth, closest(more, problem), isMatched);
    }

    /** Adds an anchor for the best of some fits, and for those within a factor of it, unless one that is held comes as close. */
    private static void hold(List<Anchor> held, List<RivalFit> fits, double factor) {
        if (fits.isEmpty()) {
            return;
        }
        LackOfFit problem = fits.get(0).problem;
        List<RivalFit> known = held.stream()
                .map(anchor -> anchor.on(problem).descend(0))
                .filter(RivalFit::isPossible)
                .toList();
        boolean isNewBest =
                known.stream().allMatch(old -> !old.isExact() && fits.get(0).total() < old.total() * (1 - 1e-8));
        for (int k = 0; k < Math.min(fits.size(), MOST_AT_ONCE); k++) {
            RivalFit fit = fits.get(k);
            boolean contends = fit.isSettled()
                    && fit.total() < factor * fits.get(0).total()
                    && known.stream().allMatch(fit::differsFrom);
            // A curve that fits exactly refutes the design, which must then never be valued without it.
            if (fit.isExact() ? k == 0 && isNewBest && !problem.rival.isLinear() : contends || (k == 0 && isNewBest)) {
                held.add(Anchor.at(fit));
            }
        }
    }

    /** The anchors for which there is room: those that come closest on a design. */
    private static List<Anchor> closest(List<Anchor> all, LackOfFit problem) {
        if (all.size() <= MOST_BRANCHES) {
            return List.copyOf(all);
        }
        double[] totals = all.stream()
                .mapToDouble(anchor -> anchor.on(problem).descend(0).total())
                .toArray();
        return IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> totals[k]))
                .limit(MOST_BRANCHES)
                .map(all::get)
                .toList();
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
    private void holdContenders(List<Anchor> held, Design design) {
        RandomGenerator random = new SplittableRandom(7);
        for (int probe = 0; probe < criterion.restarts() / 6 && held.size() < MOST_BRANCHES / 2; probe++) {
            double[] weights = Arrays.stream(design.weights())
                    .map(weight -> weight * Math.exp(2 * random.nextGaussian()))
                    .toArray();
            List<RivalFit> fits = RivalSearch.minima(
                    new LackOfFit(rival, truth, design.withWeights(weights)), List.of(), 2 * RESTARTS);
            List<RivalFit> close = fits.stream()
                    .limit(3)
                    .filter(fit -> fit.isSettled()
                            && fit.total() < CONTENDING * fits.get(0).total())
                    .toList();
            if (close.size() > 1) {
                close.forEach(fit -> held.add(Anchor.at(fit)));
            }
        }
    }

    /** The local fit from one anchor. */
    private record Branch(RivalObjective whole, Anchor anchor) implements Objective {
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
