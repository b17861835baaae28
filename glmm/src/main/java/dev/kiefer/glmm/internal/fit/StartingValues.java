package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a fit starts: weighted least squares on the link of the responses, each first drawn in from the edge of its range. */
final class StartingValues {
    private final ConditionalResponse predictor;
    private final Coordinates layout;
    private final List<ObservedRun> runs;
    private final Family family;
    private final Link link;
    private final double average;

    StartingValues(ConditionalResponse predictor, Coordinates layout, List<ObservedRun> runs) {
        this.predictor = predictor;
        this.layout = layout;
        this.runs = runs;
        family = predictor.weighting().family();
        link = predictor.weighting().link();
        average = runs.stream().mapToDouble(this::inner).average().orElseThrow();
    }

    double[] coordinates(Optional<double[]> guess) {
        double[] flat = new double[layout.parameters()];
        flat[0] = predictor.formula().hasIntercept()
                ? link.predictor(average)
                        - runs.stream()
                                .mapToDouble(ObservedRun::offset)
                                .average()
                                .orElseThrow()
                : 0;
        double[] theta = Stream.of(leastSquares(), guess, Optional.of(flat))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(this::deviance))
                .orElseThrow();
        double dispersion = layout.hasDispersion() ? Math.max(deviance(theta) / runs.size(), Double.MIN_NORMAL) : 1;
        // A variance of zero is a stationary point, so each effect starts well clear of it, as large as half the noise.
        double noise = Math.sqrt(dispersion * family.variance(average)) / Math.abs(link.slope(link.predictor(average)));
        double spread = layout.hasDispersion()
                ? noise / 2
                : Math.min(0.7, -predictor.weighting().range().strain(link.predictor(average)) / 8);
        double[][] root = new double[layout.effects()][layout.effects()];
        for (int r = 0; r < root.length; r++) {
            double squares = 0;
            for (ObservedRun run : runs) {
                squares += run.random()[r] * run.random()[r];
            }
            root[r][r] = squares > 0 ? spread / Math.sqrt(squares / runs.size()) : spread;
        }
        return layout.of(theta, root, dispersion);
    }

    private double inner(ObservedRun run) {
        if (family.trials().isPresent()) {
            return (run.trials() * run.response() + 0.5) / (run.trials() + 1);
        }
        return run.response() > family.lowestMean() ? run.response() : family.lowestMean() + 0.2;
    }

    private Optional<double[]> leastSquares() {
        int size = layout.parameters();
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        for (ObservedRun run : runs) {
            double working = link.predictor(inner(run));
            double weight = run.trials() * Math.pow(predictor.weighting().root(working), 2);
            if (Double.isFinite(weight)) {
                Columns.addScaled(right, weight * (working - run.offset()), run.fixed(), size);
                for (int r = 0; r < size; r++) {
                    Columns.addScaled(normal[r], weight * run.fixed()[r], run.fixed(), size);
                }
            }
        }
        return Matrices.inverse(normal).map(inverse -> Matrices.times(inverse, right));
    }

    /** With no block effects; infinite where a mean is impossible. */
    private double deviance(double[] theta) {
        double sum = 0;
        for (ObservedRun run : runs) {
            double value = run.predictor(theta);
            sum += predictor.weighting().range().contains(value)
                    ? run.trials() * family.deviance(run.response(), link.mean(value))
                    : Double.NaN;
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }
}
