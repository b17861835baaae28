package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import dev.kiefer.glmm.internal.fit.LeastSquares.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The log likelihood of a linear mixed model less ½ log det X′V⁻¹X. That term does not depend on the parameters, so the
 * maximum has the REML variances, and the generalized least squares estimates at them. The information leaves out the
 * entries between parameters and variances, whose mean is zero, so that the standard errors are those of (X′V⁻¹X)⁻¹.
 *
 * <p>An entry of L that the results cannot tell from the others is held at zero.
 */
public final class RestrictedLikelihood extends BlockLikelihood {
    /** Zero is a stationary point, so no variance starts below this share of the one that would match the noise. */
    private static final double LEAST_START = 0.05;

    /** A variance that is too small by this share turns a 5% test into one of about 9%. */
    private static final double WORRYING_INFLATION = 0.3;

    private final LinearBlocks data;

    /** The fit with no block effects and φ = 1. */
    private final LeastSquares ordinary;

    private final VarianceInformation identified;
    private final List<Entry> free = new ArrayList<>();
    private final List<Entry> held = new ArrayList<>();

    /** An entry of L. */
    private record Entry(int row, int column) {}

    public RestrictedLikelihood(ConditionalResponse predictor, List<Observation> observations) {
        super(predictor, observations);
        data = new LinearBlocks(
                layout,
                blocks,
                runs.size(),
                block -> block.runs().stream()
                        .mapToDouble(run -> run.trials() / family.variance(run.response()))
                        .toArray());
        ordinary = new LeastSquares(data, new double[layout.effects()][layout.effects()], 1);
        identified = VarianceInformation.expected(ordinary, data.basis(), true);
        for (int r = 0; r < layout.effects(); r++) {
            for (int c = 0; c <= r; c++) {
                (identified.sees(component(r, c)) ? free : held).add(new Entry(r, c));
            }
        }
    }

    /** The place of an entry in the {@link VarianceInformation#expected} information. */
    private int component(int row, int column) {
        return 1 + layout.ofRoot(row, column) - layout.parameters();
    }

    private int coordinate(Entry entry) {
        return layout.ofRoot(entry.row(), entry.column());
    }

    /** One step of scoring from ordinary least squares, which in balanced blocks is the answer. */
    @Override
    public double[] start(Optional<double[]> guess) {
        double[] estimates = ordinary.estimates();
        double[] residuals = ordinary.residuals(estimates);
        double noise = Math.max(squares(residuals) / Math.max(1, ordinary.residualFreedom()), Double.MIN_NORMAL);
        Columns.scale(residuals, 1 / Math.sqrt(noise), residuals, residuals.length);
        double[] step = identified.step(identified.each(change -> change.score(residuals)));
        double within = 1 + step[0] > 0 ? 1 + step[0] : LEAST_START;
        double[][] spread = new double[layout.effects()][layout.effects()];
        for (int r = 0; r < spread.length; r++) {
            double variance = Math.max(2 * step[component(r, r)], LEAST_START * within * data.loadings().length);
            Columns.scale(spread[r], Math.sqrt(noise * variance), data.basis()[r], spread.length);
        }
        double[] start = layout.of(estimates, Matrices.transpose(LinearBlocks.root(spread)), noise * within);
        held.forEach(entry -> start[coordinate(entry)] = 0);
        return start;
    }

    private static double squares(double[] values) {
        return Columns.dot(values, values, values.length);
    }

    @Override
    public double value(double[] coordinates) {
        return new Point(coordinates).value();
    }

    @Override
    public double evaluate(double[] coordinates, double[] score, double[][] information) {
        Point point = new Point(coordinates);
        for (double[] row : information) {
            Arrays.fill(row, 0);
        }
        double[][] fixed = point.fit.fixed();
        for (int j = 0; j < fixed.length; j++) {
            score[j] = Columns.dot(fixed[j], point.residuals, point.residuals.length);
            System.arraycopy(Matrices.times(fixed, fixed[j]), 0, information[j], 0, fixed.length);
        }
        List<Change> changes = point.changes();
        double[][] observed = point.observed(changes);
        for (int a = 0; a < observed.length; a++) {
            score[coordinateOfChange(a)] = changes.get(a).score(point.residuals);
            for (int b = 0; b < observed.length; b++) {
                information[coordinateOfChange(a)][coordinateOfChange(b)] = observed[a][b];
            }
        }
        for (Entry entry : held) {
            int at = coordinate(entry);
            information[at][at] = pull(entry);
            score[at] = -information[at][at] * coordinates[at];
        }
        return point.value();
    }

    private int coordinateOfChange(int change) {
        return change < free.size() ? coordinate(free.get(change)) : layout.linear();
    }

    /** A held entry has no effect but a parabola about zero, as wide as a typical standard deviation. */
    private double pull(Entry entry) {
        return Math.pow(typical()[layout.ofRoot(entry.row(), entry.row())], -2);
    }

    /** −2 log likelihood at these coordinates, without the restriction, whose size depends on how the terms are coded. */
    @Override
    public double deviance(double[] coordinates) {
        return densityConstant() + new Point(coordinates).deviance();
    }

    @Override
    public boolean isRestricted() {
        return true;
    }

    @Override
    public double logLikelihood(double[] coordinates) {
        double[] best = coordinates.clone();
        System.arraycopy(new Point(coordinates).fit.estimates(), 0, best, 0, layout.parameters());
        return -deviance(best) / 2;
    }

    /** Satterthwaite's degrees of freedom from the observed information, as R's lmerTest computes them. */
    @Override
    public List<Reference> references(double[] coordinates, double[][] contrasts) {
        VarianceInformation information = new Point(coordinates).profileInformation();
        return Arrays.stream(contrasts)
                .map(contrast -> identified.measures(contrast)
                        ? new Reference(information.degreesOfFreedom(contrast), 1)
                        : Reference.UNTESTABLE)
                .toList();
    }

    @Override
    public List<String> cautions(double[] coordinates) {
        List<String> cautions = new ArrayList<>();
        for (Entry entry : held) {
            if (entry.row() == entry.column()) {
                cautions.add("The blocks are too few or too small to measure the "
                        + predictor.random().label(entry.row(), entry.row())
                        + " apart from the rest of the model, so other variances than those shown fit just as well.");
            }
        }
        List<String> understated = understated(new Point(coordinates));
        if (!understated.isEmpty()) {
            cautions.add("With so few blocks, the tests of " + String.join(", ", understated)
                    + " may reject too readily: their estimates lean on variances that are poorly known, and their standard"
                    + " errors leave that out. Simulate the design with such a term at zero to see by how much.");
        }
        return cautions;
    }

    /** The terms whose variances Kenward and Roger's method would find much too small. */
    private List<String> understated(Point point) {
        VarianceInformation information = point.profileInformation();
        double[][] contrasts = Matrices.identity(layout.parameters());
        return IntStream.range(0, contrasts.length)
                .filter(j -> information.inflation(contrasts[j]) > WORRYING_INFLATION)
                .mapToObj(predictor.formula().columns()::get)
                .toList();
    }

    @Override
    public String method() {
        return "restricted maximum likelihood (REML)";
    }

    /** The model at some coordinates. */
    private final class Point {
        private final double[] coordinates;
        private final double[][] root;
        private final LeastSquares fit;
        private final double[] residuals;

        Point(double[] coordinates) {
            this.coordinates = coordinates;
            root = layout.root(coordinates);
            held.forEach(entry -> root[entry.row()][entry.column()] = 0);
            fit = new LeastSquares(data, root, dispersion(coordinates));
            residuals = fit.residuals(coordinates);
        }

        double deviance() {
            return fit.logDeterminant() + squares(residuals);
        }

        double value() {
            double sum = deviance() + fit.logInformation();
            for (Entry entry : held) {
                sum += pull(entry) * Math.pow(coordinates[coordinate(entry)], 2);
            }
            return -sum / 2;
        }

        /** The derivatives of V by the free entries of L, and then by log φ. */
        List<Change> changes() {
            double[][] units = Matrices.identity(root.length);
            double[][] columns = Matrices.transpose(root);
            List<Change> changes = new ArrayList<>();
            free.forEach(entry -> changes.add(fit.ofCovariance(units[entry.row()], columns[entry.column()])));
            changes.add(fit.ofDispersion());
            return changes;
        }

        /** The observed information on the variances when the estimates follow them. */
        VarianceInformation profileInformation() {
            List<Change> changes = changes();
            double[][] observed = observed(changes);
            return new VarianceInformation(
                    changes, (a, b) -> observed[a][b] - changes.get(a).lostToEstimates(changes.get(b), residuals));
        }

        /** The observed information on the {@link #changes}, less the slope along each second derivative of V. */
        double[][] observed(List<Change> changes) {
            double[][] units = Matrices.identity(root.length);
            int last = free.size();
            double[][] observed = new double[last + 1][last + 1];
            for (int a = 0; a <= last; a++) {
                for (int b = 0; b <= a; b++) {
                    observed[a][b] = changes.get(a).observed(changes.get(b), residuals);
                    if (a < last && free.get(a).column() == free.get(b).column()) {
                        observed[a][b] -= fit.ofCovariance(
                                        units[free.get(a).row()],
                                        units[free.get(b).row()])
                                .score(residuals);
                    }
                    observed[b][a] = observed[a][b];
                }
            }
            observed[last][last] -= changes.get(last).score(residuals);
            return observed;
        }
    }
}
