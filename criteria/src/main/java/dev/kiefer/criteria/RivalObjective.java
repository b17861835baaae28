package dev.kiefer.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.region.Field;
import java.util.List;
import dev.kiefer.api.criterion.Objective;
import java.util.Optional;

/**
 * log T, where T is the least divergence of any rival. Where rivals far apart tie, T has a kink; it is then the minimum of
 * several branches, each a local fit from a rival that was once the closest.
 */
final class RivalObjective implements Objective {
    private static final int RESTARTS = 4;
    private static final int THOROUGH = 64;
    private static final int MOST_BRANCHES = 12;

    /** A local minimum within this factor of the best is held as a branch. */
    private static final double CLOSE = 1.05;

    private final Rival rival;
    private final double[] truth;
    private final double multiple;
    private final List<double[]> anchors;
    private final BooleanSupplier isMatched;

    /** {@code isMatched} says whether the rival matches the model everywhere, and is asked only if it does on a design. */
    RivalObjective(Rival rival, double[] truth, double multiple, List<double[]> anchors, BooleanSupplier isMatched) {
        this.rival = rival;
        this.truth = truth;
        this.multiple = multiple;
        this.anchors = anchors;
        this.isMatched = isMatched;
    }

    double multiple() { return multiple; }

    @Override
    public Evaluation at(Design design, double smoothing) {
        List<Objective> branches = new ArrayList<>();
        for (RivalFit fit : branches(new Discrepancy(rival, truth, design))) {
            branches.add(new Fitted(evaluation(fit)));
        }
        if (branches.isEmpty()) {
            return Evaluation.singular(design);
        }
        return branches.size() == 1 ? branches.get(0).at(design) : Objective.minimum(branches, new double[branches.size()]).at(design, smoothing);
    }

    /** The best fit that a quick search finds, and the different ones from the anchors. */
    private List<RivalFit> branches(Discrepancy problem) {
        List<RivalFit> fits = new ArrayList<>(RivalSearch.minima(problem, anchors, anchors.isEmpty() ? RESTARTS : 0).stream().limit(1).toList());
        for (double[] anchor : isSmooth() ? List.<double[]>of() : anchors) {
            RivalFit fit = new RivalFit(problem, anchor).descend(0);
            if (fit.isPossible() && fits.stream().allMatch(fit::differsFrom)) {
                fits.add(fit);
            }
        }
        return fits;
    }

    Evaluation evaluation(RivalFit fit) {
        if (fit.total() > 1e-17 * fit.size()) {
            return new RivalEvaluation(this, fit);
        }
        return isMatched.getAsBoolean() ? new Indifferent(fit.problem.design) : fit.isExact() ? Evaluation.singular(fit.problem.design) : new RivalEvaluation(this, fit);
    }

    @Override
    public Objective sharpenedAt(Design design) {
        if (rival.isConvex) {
            return this;
        }
        Discrepancy problem = new Discrepancy(rival, truth, design);
        List<RivalFit> held = anchors.stream().map(anchor -> new RivalFit(problem, anchor).descend(0)).filter(RivalFit::isPossible).toList();
        List<RivalFit> found = RivalSearch.minima(problem, anchors, THOROUGH);
        double least = held.stream().mapToDouble(RivalFit::total).min().orElse(Double.POSITIVE_INFINITY);
        List<double[]> more = new ArrayList<>(anchors);
        for (RivalFit fit : found) {
            boolean isBetter = fit.total() < least * (1 - 1e-8) && more.size() == anchors.size();
            if (!fit.isExact() && (isBetter || (fit.total() < CLOSE * found.get(0).total() && held.stream().allMatch(fit::differsFrom)))) {
                more.add(fit.parameters());
            }
        }
        return more.size() == anchors.size() ? this : new RivalObjective(rival, truth, multiple, List.copyOf(more.subList(Math.max(0, more.size() - MOST_BRANCHES), more.size())), isMatched);
    }

    @Override
    public boolean isSmooth() { return anchors.size() <= 1; }

    @Override
    public double cost() { return (150.0 + 2 * (truth.length + rival.size())) * rival.model.rank() * Math.max(1, anchors.size()); }

    /** The closest rival that a thorough search finds. */
    static Optional<RivalFit> closest(Rival rival, double[] truth, Design design) {
        return RivalSearch.minima(new Discrepancy(rival, truth, design), List.of(), THOROUGH).stream().findFirst();
    }

    /** A branch that has been fitted to the one design that it is asked about. */
    private record Fitted(Evaluation evaluation) implements Objective {
        @Override
        public Evaluation at(Design design, double smoothing) { return evaluation; }

        @Override
        public double cost() { return 0; }
    }

    /** One vector of a prior at which the rival is the model. Every design has T = 0 there, which adds nothing to a mean. */
    private record Indifferent(Design design) implements Evaluation {
        @Override
        public double objective() { return Math.log(1e-100); }

        @Override
        public Field sensitivity() { return (units, out) -> Arrays.fill(out, 0, units.size(), 1); }

        @Override
        public Evaluation at(Design nearby) { return new Indifferent(nearby); }
    }
}
