package dev.kiefer.criteria.internal.prediction;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Batch;
import dev.kiefer.criteria.internal.estimation.LinearCriterion;
import dev.kiefer.criteria.internal.numeric.WhitenedCriterion;
import dev.kiefer.criteria.internal.quadrature.QuadratureRule;
import dev.kiefer.criteria.internal.quadrature.RegionQuadrature;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** I-optimality: the variance of the predictions, averaged over the region. That is trace B M⁻¹, with B the mean of g g′. */
public final class IOptimality extends WhitenedCriterion {
    private static final Option<String> SCALE = Option.choice(
                    "scale", "what is predicted: the mean, or the predictor η", "mean", "predictor")
            .orElse("mean");

    /** Up to this many parameter vectors each get the finest rules. */
    private static final int FEW = 16;

    /**
     * How far to refine the rules.
     *
     * @param change refinement ends when it changes B by less than this share; the finer rule is far closer than that
     * @param points the most in a rule
     */
    private record Effort(double change, int points) {
        static final Effort FULL = new Effort(2e-7, 1 << 21);
        static final Effort FOR_DRAWS = new Effort(1e-4, 1 << 14);
    }

    private final Model model;
    private final Model.Response scale;
    private final RegionQuadrature rules;
    private final Effort effort;

    /** Whether the predictions may depend on fewer combinations than there are parameters, as those at one setting do. */
    private final boolean isNarrow;

    private IOptimality(Model model, Model.Response scale, RegionQuadrature rules, Effort effort, boolean isNarrow) {
        this.model = model;
        this.scale = scale;
        this.rules = rules;
        this.effort = effort;
        this.isNarrow = isNarrow;
    }

    public static Extension<Criterion> extension() {
        return Extension.of(
                Criterion.class,
                "I",
                "the variance of a prediction, averaged over the region",
                IOptimality::read,
                SCALE,
                PredictionRegion.OVER,
                PredictionRegion.CONSTRAINTS);
    }

    private static IOptimality read(Options given) {
        Model model = given.model().predictive();
        Model.Response scale = given.get(SCALE).equals("mean") ? Model.Response.MEAN : Model.Response.PREDICTOR;
        RegionQuadrature rules = PredictionRegion.quadrature(given, model.unit());
        IOptimality wide = new IOptimality(model, scale, rules, Effort.FULL, false);
        return PredictionRegion.isGiven(given) && !wide.needsEveryParameter()
                ? new IOptimality(model, scale, rules, Effort.FULL, true)
                : wide;
    }

    /** Whether B has full rank on a coarse rule, at parameters that are nothing special. In doubt it says no, which only costs time. */
    private boolean needsEveryParameter() {
        int size = model.parameters().size();
        int points = Effort.FOR_DRAWS.points();
        QuadratureRule coarse = rules.product(size, points).orElseGet(() -> rules.scattered(points));
        try {
            double[][] root = root(
                    coarse,
                    Model.Response.PREDICTOR,
                    new SplittableRandom(1).doubles(size, 0.1, 1).toArray());
            RowSpace rows = new RowSpace(size);
            rows.add(Matrices.transpose(root), size);
            return rows.directions().length == size;
        } catch (InputException undefinedThere) {
            return false;
        }
    }

    @Override
    public Criterion under(Setting setting, Prior prior) {
        boolean isFew = prior.points().filter(points -> points.size() <= FEW).isPresent();
        Effort affordable = isFew || !needsParameters() ? Effort.FULL : Effort.FOR_DRAWS;
        IOptimality resolved = new IOptimality(model, scale, rules.resolving(setting.space()), affordable, isNarrow);
        return needsParameters() ? resolved : resolved.at(prior.mean());
    }

    @Override
    public MatrixCriterion at(double[] parameters) {
        double[][] root = root(parameters);
        double[][] rows = Arrays.stream(root)
                .filter(row -> Columns.largest(row, row.length) > 0)
                .toArray(double[][]::new);
        if (rows.length == 0) {
            throw new InputException(
                    InputException.Kind.UNBOUNDED,
                    rules.location(),
                    "the predictions do not change with the parameters anywhere in the region, so every design predicts equally well",
                    "Check the parameters, or use scale: predictor.");
        }
        return LinearCriterion.of(rows);
    }

    /** R with R′R = B, from ever finer product rules or, where those grow too large before they settle, scattered points. */
    private double[][] root(double[] parameters) {
        Optional<double[][]> coarser = Optional.empty();
        double change = Double.POSITIVE_INFINITY;
        int order = rules.firstOrder();
        for (Optional<QuadratureRule> rule = rules.product(order, effort.points());
                rule.isPresent();
                rule = rules.product(order, effort.points())) {
            double[][] root = root(rule.get(), scale, parameters);
            change = coarser.map(before -> change(before, root)).orElse(change);
            if (rules.dimension() == 0 || change < effort.change()) {
                return root;
            }
            coarser = Optional.of(root);
            order = rules.nextOrder(order);
        }
        boolean beatsScatter = coarser.isPresent() && (change < 3e-3 || rules.dimension() <= 3);
        return beatsScatter
                ? coarser.get()
                : root(rules.scattered(Math.min(effort.points() / 4, 1 << 17)), scale, parameters);
    }

    private double[][] root(QuadratureRule rule, Model.Response scale, double[] parameters) {
        RowSpace rows = new RowSpace(parameters.length);
        double total = rule.sum((units, weights) -> {
            try (Scratch scratch = Scratch.open()) {
                double[][][] gradients = scratch.columns(model.predictions(scale), parameters.length);
                double[] roots = scratch.column();
                model.predictionGradients(units, parameters, scale, gradients);
                for (int lane = 0; lane < units.size(); lane++) {
                    roots[lane] = Math.sqrt(weights[lane]);
                }
                for (double[][] gradient : gradients) {
                    for (double[] column : gradient) {
                        Columns.multiply(column, column, roots, units.size());
                        requireFinite(column, units, parameters);
                    }
                    rows.add(gradient, units.size());
                }
            }
        });
        return Matrices.times(1 / Math.sqrt(total), rows.root());
    }

    private void requireFinite(double[] column, Batch units, double[] parameters) {
        if (Double.isFinite(Columns.dot(column, column, units.size()))) {
            return;
        }
        double[] unit = units.row(IntStream.range(0, units.size())
                .filter(lane -> !(Math.abs(column[lane]) < 1e152))
                .findFirst()
                .orElse(0));
        Optional<InputException> objection = model.objection(unit, parameters);
        throw new InputException(
                InputException.Kind.UNDEFINED,
                rules.location(),
                "at " + rules.describe(unit) + ", "
                        + objection
                                .map(InputException::reason)
                                .orElse("the variance of the prediction is too large to compute"),
                objection.map(InputException::remedy).orElse("Narrow the factors' ranges, or check the parameters."));
    }

    /** The largest difference between two B, as a share of √(Bᵢᵢ Bⱼⱼ); infinite if both rules missed all that varies. */
    private static double change(double[][] before, double[][] after) {
        double[][] coarse = Matrices.gram(before);
        double[][] fine = Matrices.gram(after);
        double largest = Matrices.inner(after, after) > 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < fine.length; i++) {
            for (int j = 0; j <= i; j++) {
                double difference = Math.abs(fine[i][j] - coarse[i][j]);
                largest = Math.max(
                        largest, difference == 0 ? 0 : difference / (Math.sqrt(fine[i][i]) * Math.sqrt(fine[j][j])));
            }
        }
        return largest;
    }

    @Override
    public Tangent tangent(Information information) {
        throw new IllegalStateException("the average depends on the parameters");
    }

    @Override
    public Scale scale() {
        return Scale.LOSS;
    }

    /** A unit may tell of more than it predicts, such as a variance; the best design need not estimate that. */
    @Override
    public boolean allowsSingular() {
        return isNarrow || model.rank() > model.predictions(scale);
    }

    @Override
    public boolean needsParameters() {
        return !(model instanceof Univariate one
                && one.isLinear()
                && (scale == Model.Response.PREDICTOR
                        || one.link().slope(0.25) == one.link().slope(0.875)));
    }

    @Override
    public boolean isCostly() {
        return needsParameters();
    }
}
