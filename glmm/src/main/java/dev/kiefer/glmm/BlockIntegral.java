package dev.kiefer.glmm;

import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.ArrayList;
import java.util.List;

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

    /** One value of the effects, with the log of the integrand there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Point(double[] effects, double log) {}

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
        mode = mode();
        if (Double.isFinite(mode.log())) {
            walk(0, mode.effects(), steps(), mode.log() - NEGLIGIBLE_LOG);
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

    double predictor(int run, double[] at) {
        return predictors[run] + Columns.dot(loadings[run], at, effects);
    }

    /** d log p(y)/dη = n (y − μ) (dμ/dη) / (φ V(μ)). */
    double score(int run, double predictor) {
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

    /** Fisher scoring from zero, halving any step that does not climb. */
    private Point mode() {
        Point best = point(new double[effects]);
        for (int iteration = 0; iteration < 100 && Double.isFinite(best.log()); iteration++) {
            double[] gradient = new double[effects];
            Columns.scale(gradient, -1, best.effects(), effects);
            for (int j = 0; j < predictors.length; j++) {
                Columns.addScaled(gradient, score(j, predictor(j, best.effects())), loadings[j], effects);
            }
            double[][] axes = axes(best);
            double[] standardised = Matrices.times(axes, gradient);
            if (!(Columns.dot(standardised, standardised, effects) > 1e-8)) {
                break;
            }
            double[] step = Matrices.times(Matrices.transpose(axes), standardised);
            Point next = point(moved(best.effects(), 1, step));
            for (double share = 0.5; share > 1e-9 && !(next.log() > best.log()); share /= 2) {
                next = point(moved(best.effects(), share, step));
            }
            if (!(next.log() > best.log())) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** Triangular rows that are orthonormal under the expected curvature I + Σ n u w w′, by Gram-Schmidt. */
    private double[][] axes(Point at) {
        double[][] curvature = Matrices.identity(effects);
        for (int j = 0; j < predictors.length; j++) {
            double root = weighting.root(predictor(j, at.effects()));
            double weight = runs.get(j).trials() * root * root * weighting.dispersion() / dispersion;
            for (int r = 0; r < effects; r++) {
                Columns.addScaled(curvature[r], weight * loadings[j][r], loadings[j], effects);
            }
        }
        double[][] axes = Matrices.identity(effects);
        for (int r = 0; r < effects; r++) {
            for (int c = 0; c < r; c++) {
                Columns.addScaled(axes[r], -Columns.dot(axes[c], curvature[r], effects), axes[c], effects);
            }
            Columns.scale(
                    axes[r],
                    1 / Math.sqrt(Columns.dot(axes[r], Matrices.times(curvature, axes[r]), effects)),
                    axes[r],
                    effects);
        }
        return axes;
    }

    /** The steps of the lattice. Where a standard deviation moves the predictor round the link's bend, they are shorter. */
    private double[][] steps() {
        double[][] steps = axes(mode);
        boolean bends = !weighting.isConstant() || !Forms.isIdentity(weighting.link());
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
