package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.DampedNewton;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import dev.kiefer.glmm.internal.block.FamilyLinkPairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The integral of one block's likelihood over its effects b, by an adaptive trapezoid rule: a lattice through the mode,
 * scaled by the curvature there, and followed outwards until the integrand is negligible. Unlike a Gauss-Hermite rule it
 * stays accurate for the skewed integrand of a block with no successes under a large variance.
 */
final class BlockIntegral {
    private static final double NEGLIGIBLE_LOG = 23;
    private static final double WIDEST_STEP = 0.8;
    /** The largest step, in the predictor, that resolves the bend of a link. */
    private static final double BEND = 0.6;

    private static final int MOST_STEPS = 400;

    /** The mode only centres the lattice, so it is enough to come within 1e-4 standard deviations of it. */
    private static final double MODE_DECREMENT = 1e-8;

    /** Scoring gains about one unit of the predictor a step in a tail, and converges in a few elsewhere. */
    private static final int MOST_SCORING_STEPS = 100;

    /** One value of the effects, with the log of the integrand there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Point(double[] effects, double log) {}

    /** The first derivative of a run's log likelihood by its predictor, and minus the second. */
    record Slopes(double score, double information) {}

    private final Weighting weighting;
    private final List<ObservedRun> runs;
    private final double within;
    private final double dispersion;
    private final double[] predictors;
    private final double[][] loadings;
    private final int effects;
    private final boolean isShare;
    private final Point mode;
    private final List<Point> points = new ArrayList<>();
    private double logCell;
    private double logSum = Double.NEGATIVE_INFINITY;

    BlockIntegral(Weighting weighting, ObservedBlock block, double[] theta, double[][] root, double dispersion) {
        this.weighting = weighting;
        runs = block.runs();
        within = block.within();
        this.dispersion = dispersion;
        effects = root.length;
        isShare = weighting.family().trials().isPresent();
        predictors = new double[runs.size()];
        loadings = new double[runs.size()][];
        double[][] transposed = Matrices.transpose(root);
        for (int j = 0; j < predictors.length; j++) {
            predictors[j] = runs.get(j).predictor(theta);
            loadings[j] = Matrices.times(transposed, runs.get(j).random());
        }
        mode = DampedNewton.maximise(new Scoring(point(new double[effects])), MOST_SCORING_STEPS)
                .end()
                .at;
        double[][] axes = Double.isFinite(mode.log()) ? axes(mode) : new double[0][];
        // A curvature that overflows leaves axes out, and the coordinates are then taken as impossible.
        if (axes.length == effects) {
            walk(0, mode.effects(), steps(axes), mode.log() - NEGLIGIBLE_LOG);
            double sum = 0;
            for (Point point : points) {
                sum += Math.exp(point.log() - mode.log());
            }
            logSum = mode.log() + Math.log(sum);
        }
    }

    /** The log likelihood, less that of a saturated model at the same dispersion. */
    double logLikelihood() {
        return logSum + logCell - effects * Math.log(2 * Math.PI) / 2;
    }

    List<Point> points() {
        return points;
    }

    double probability(Point point) {
        return Math.exp(point.log() - logSum);
    }

    private double predictor(int run, double[] at) {
        return predictors[run] + Columns.dot(loadings[run], at, effects);
    }

    /** The signed root of a run's deviance, in standard deviations, at the block's likeliest effects. */
    double residual(int run) {
        ObservedRun own = runs.get(run);
        double mean = weighting.link().mean(predictor(run, mode.effects()));
        return Math.copySign(
                Math.sqrt(own.trials() * weighting.family().deviance(own.response(), mean) / dispersion),
                own.response() - mean);
    }

    Slopes slopes(int run, Point point) {
        double at = predictor(run, point.effects());
        double step = step(at);
        double above = score(run, at + step);
        double below = score(run, at - step);
        return new Slopes((above + below) / 2, step > 0 ? (below - above) / (2 * step) : 0);
    }

    /**
     * The derivative of the log likelihood by Σ, which is ½ E (g g′ + H) with g and H taken by the effects. Unlike the
     * derivative by L, it does not vanish at a variance of zero.
     */
    double[][] covarianceSlope() {
        double[][] slope = new double[effects][effects];
        for (Point point : points) {
            double half = probability(point) / 2;
            double[] gradient = new double[effects];
            for (int j = 0; j < predictors.length; j++) {
                Slopes slopes = slopes(j, point);
                double[] random = runs.get(j).random();
                Columns.addScaled(gradient, slopes.score(), random, effects);
                addOuter(slope, -half * slopes.information(), random);
            }
            addOuter(slope, half, gradient);
        }
        return slope;
    }

    /** Adds a multiple of v v′ to the leading rows and columns of a matrix. */
    static void addOuter(double[][] matrix, double weight, double[] vector) {
        for (int r = 0; r < vector.length; r++) {
            Columns.addScaled(matrix[r], weight * vector[r], vector, vector.length);
        }
    }

    /** The weight n (dμ/dη)²/V(μ) of each run at the block's likeliest effects. */
    double[] weights() {
        double[] weights = new double[predictors.length];
        Arrays.setAll(
                weights,
                j -> runs.get(j).trials()
                        * weighting.dispersion()
                        * Math.pow(weighting.root(predictor(j, mode.effects())), 2));
        return weights;
    }

    /** The slope of log (dμ/dη / V(μ)) for a run, at the block's likeliest effects. It is zero under a canonical link. */
    double bend(int run) {
        double at = predictor(run, mode.effects());
        double step = step(at);
        double bend = (logRatio(at + step) - logRatio(at - step)) / (2 * step);
        return Double.isFinite(bend) ? bend : 0;
    }

    private double logRatio(double predictor) {
        return weighting.link().logSlope(predictor) - weighting.family().logVariance(weighting.link(), predictor);
    }

    /** The step of a central difference in the predictor. */
    private double step(double at) {
        double toEdge =
                Math.min(at - weighting.range().lowest(), weighting.range().highest() - at);
        return 1e-5 * Math.min(toEdge, 1 + 1e-2 * Math.abs(at));
    }

    /** d log p(y)/dη = n (y − μ) (dμ/dη) / (φ V(μ)). */
    private double score(int run, double predictor) {
        Link link = weighting.link();
        double mean = link.mean(predictor);
        if (isInTail(mean)) {
            // n (y/μ − (1 − y)/(1 − μ)) dμ/dη / φ, from logarithms
            double share = runs.get(run).response();
            double logSlope = link.logSlope(predictor);
            double up = share > 0 ? share * Math.exp(logSlope - link.logMean(predictor)) : 0;
            double down = share < 1 ? (1 - share) * Math.exp(logSlope - link.logComplement(predictor)) : 0;
            return Double.isFinite(up - down)
                    ? runs.get(run).trials() * (up - down) * Math.copySign(1, link.slope(predictor)) / dispersion
                    : 0;
        }
        double variance = dispersion * weighting.family().variance(mean);
        return variance > 0
                ? runs.get(run).trials() * (runs.get(run).response() - mean) * (link.slope(predictor) / variance)
                : 0;
    }

    /** Whether a mean is a probability so near to zero or one that only the link's logarithmic forms are accurate. */
    private boolean isInTail(double mean) {
        return isShare && (mean < 1e-100 || mean > 1 - 1e-6);
    }

    private double deviance(double response, double predictor) {
        double mean = weighting.link().mean(predictor);
        return isInTail(mean)
                ? ResponseForm.devianceOfShare(weighting.link(), response, predictor)
                : weighting.family().deviance(response, mean);
    }

    /** Whether every response is at an end of its range, and is the likelier outcome given the block's likeliest effects. */
    boolean explainsEveryRun() {
        for (int j = 0; j < predictors.length; j++) {
            double response = runs.get(j).response();
            if (ResponseForm.pull(weighting.family(), weighting.link(), response) == 0
                    || !(Math.abs(weighting.link().mean(predictor(j, mode.effects())) - response) < 0.5)) {
                return false;
            }
        }
        return true;
    }

    /** −Σ n d(y, μ)/2φ − |b|²/2. */
    private Point point(double[] at) {
        double deviance = within;
        for (int j = 0; j < predictors.length; j++) {
            double predictor = predictor(j, at);
            deviance += weighting.range().contains(predictor)
                    ? runs.get(j).trials() * deviance(runs.get(j).response(), predictor)
                    : Double.NaN;
        }
        double log = -(deviance / dispersion + Columns.dot(at, at, effects)) / 2;
        return new Point(at, Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log);
    }

    /** The log of the integrand, for Fisher scoring to find its mode. */
    private final class Scoring implements DampedNewton.Iterate<Scoring> {
        private final Point at;
        private double[] gradient = {};

        Scoring(Point at) {
            this.at = at;
        }

        @Override
        public double value() {
            return at.log();
        }

        @Override
        public double[] gradient() {
            if (gradient.length == 0) {
                gradient = new double[effects];
                Columns.scale(gradient, -1, at.effects(), effects);
                for (int j = 0; j < predictors.length; j++) {
                    Columns.addScaled(gradient, score(j, predictor(j, at.effects())), loadings[j], effects);
                }
            }
            return gradient;
        }

        @Override
        public Optional<double[]> step(double damping) {
            double[] step = RowSpace.solve(axes(at), gradient());
            Columns.scale(step, 1 / (1 + damping), step, effects);
            return Optional.of(step);
        }

        @Override
        public Scoring moved(double[] step, double length) {
            return new Scoring(point(BlockIntegral.this.moved(at.effects(), length, step)));
        }

        @Override
        public boolean isConverged(double decrement, double previous) {
            return !(decrement > MODE_DECREMENT);
        }
    }

    /** Triangular rows that are orthonormal under the expected curvature I + Σ n u w w′. */
    private double[][] axes(Point at) {
        double[][] columns = new double[effects][predictors.length];
        for (int j = 0; j < predictors.length; j++) {
            double root = weighting.root(predictor(j, at.effects()))
                    * Math.sqrt(runs.get(j).trials() * weighting.dispersion() / dispersion);
            for (int r = 0; r < effects; r++) {
                columns[r][j] = root * loadings[j][r];
            }
        }
        RowSpace curvature = new RowSpace(effects);
        curvature.add(columns, predictors.length);
        double[] prior = new double[effects];
        Arrays.fill(prior, 1);
        return curvature.directions(new boolean[effects], prior);
    }

    /** Scales the axes to the steps of the lattice. Where a standard deviation moves the predictor round the link's bend, they are shorter. */
    private double[][] steps(double[][] steps) {
        boolean bends = !weighting.isConstant() || !FamilyLinkPairs.isIdentity(weighting.link());
        for (int r = 0; r < effects; r++) {
            double largest = 0;
            for (double[] loading : loadings) {
                largest = Math.max(largest, Math.abs(Columns.dot(loading, steps[r], effects)));
            }
            double length = bends
                    ? Math.max(effects == 1 ? 0.03 : 0.15 * effects, 1 / Math.hypot(1 / WIDEST_STEP, largest / BEND))
                    : WIDEST_STEP;
            Columns.scale(steps[r], length, steps[r], effects);
            logCell += Math.log(steps[r][r]);
        }
        return steps;
    }

    /** Visits the lattice through a point along this axis and the later ones, and returns the highest log found. */
    private double walk(int axis, double[] through, double[][] steps, double floor) {
        if (axis == effects) {
            Point point = point(through);
            if (point.log() > floor) {
                points.add(point);
            }
            return point.log();
        }
        double centre = walk(axis + 1, through, steps, floor);
        double highest = centre;
        for (int sign = -1; sign <= 1; sign += 2) {
            double previous = centre;
            for (int k = 1; k <= MOST_STEPS; k++) {
                double log = walk(axis + 1, moved(through, sign * k, steps[axis]), steps, floor);
                highest = Math.max(highest, log);
                if (log <= floor && log <= previous) {
                    break;
                }
                previous = log;
            }
        }
        return highest;
    }

    private double[] moved(double[] from, double share, double[] step) {
        double[] to = from.clone();
        Columns.addScaled(to, share, step, effects);
        return to;
    }
}
