package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Basis;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.objective.LocalObjective;
import dev.kiefer.engine.internal.objective.RegularisedObjective;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The large-sample covariance V = M⁻¹/n of the estimates at one parameter vector, held as a root W with W′W = V. Where M may
 * be singular, a variance is the limit that {@link RegularisedObjective} takes, so that it agrees with the criterion's.
 */
final class Covariance {
    /** No rows if not even the spread design can estimate the model. */
    private final double[][] root;

    /** The root with a smaller share of the spread design, if any was mixed in. */
    private final Optional<double[][]> nearerLimit;

    private Covariance(double[][] root, Optional<double[][]> nearerLimit) {
        this.root = root;
        this.nearerLimit = nearerLimit;
    }

    static Covariance of(
            CheckedModel model,
            PlannedExperiment experiment,
            Design whole,
            boolean mayBeSingular,
            double[] parameters) {
        double[][] plain = mayBeSingular ? new double[0][] : root(model, whole, experiment.units(), parameters);
        if (plain.length > 0) {
            return new Covariance(plain, Optional.empty());
        }
        Design spread = experiment.spread().get();
        return new Covariance(
                root(model, whole.mixedWith(spread, RegularisedObjective.LIMIT), experiment.units(), parameters),
                Optional.of(root(
                        model,
                        whole.mixedWith(spread, RegularisedObjective.NEARER_LIMIT),
                        experiment.units(),
                        parameters)));
    }

    private static double[][] root(CheckedModel model, Design design, double units, double[] parameters) {
        return LocalObjective.information(model, design, parameters)
                .map(Information::whitener)
                .map(whitener -> Matrices.times(1 / Math.sqrt(units), whitener))
                .orElseGet(() -> new double[0][]);
    }

    /** √(c′Vc); infinite if the design cannot estimate c′θ. */
    double standardError(double[] contrast) {
        double variance = variance(root, contrast);
        boolean isSettled = nearerLimit.isEmpty()
                || variance(nearerLimit.get(), contrast) <= variance * Math.exp(RegularisedObjective.SETTLED);
        return isSettled ? Math.sqrt(variance) : Double.POSITIVE_INFINITY;
    }

    private static double variance(double[][] root, double[] contrast) {
        double[] image = Matrices.times(root, contrast);
        return root.length == 0 ? Double.POSITIVE_INFINITY : Columns.dot(image, image, image.length);
    }

    /** The correlations of the estimates, unless M is singular beyond mending. */
    Optional<double[][]> correlations() {
        if (root.length == 0) {
            return Optional.empty();
        }
        double[][] columns = Matrices.transpose(root);
        for (double[] column : columns) {
            Columns.scale(column, 1 / Math.sqrt(Columns.dot(column, column, column.length)), column, column.length);
        }
        return Optional.of(Matrices.gram(Matrices.transpose(columns)))
                .filter(matrix -> Double.isFinite(Matrices.inner(matrix, matrix)));
    }

    /** Wald's θₛ′(Vₛₛ)⁻¹θₛ for the parameters s; zero if there are none. */
    double noncentrality(List<Integer> tested, double[] parameters) {
        if (root.length == 0 || tested.isEmpty()) {
            return 0;
        }
        // The columns Wₛ T are orthonormal, so (Vₛₛ)⁻¹ = T T′.
        double[][] columns = tested.stream()
                .map(j -> Arrays.stream(root).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
        double[] whitened = Matrices.times(
                new Basis(columns).recipes(),
                tested.stream().mapToDouble(j -> parameters[j]).toArray());
        return Columns.dot(whitened, whitened, whitened.length);
    }
}
