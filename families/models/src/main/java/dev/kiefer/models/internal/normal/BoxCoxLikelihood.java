package dev.kiefer.models.internal.normal;

import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.models.internal.predictor.PredictorLikelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The likelihood of a {@link Transformation}. Its ridge bends sharply with λ, so the start is the top of the profile in λ. */
final class BoxCoxLikelihood extends PredictorLikelihood {
    private final int terms;
    private final double[] logs;

    BoxCoxLikelihood(Transformation model, List<Observation> observations) {
        super(model, observations);
        terms = model.parameters().size() - 2;
        logs = observations.stream()
                .mapToDouble(seen -> Math.log(seen.responses().get(0)[0]))
                .toArray();
    }

    @Override
    public double[] start(Optional<double[]> guess) {
        double[] best = profile(
                guess.orElseGet(
                        () -> DoubleStream.generate(() -> 1).limit(terms + 2L).toArray()),
                0);
        double height = value(best);
        double step = 0.5;
        for (int round = 0; round < 60 && Math.abs(step) > 1e-4; round++) {
            double[] trial = profile(best, best[terms + 1] + step);
            double found = value(trial);
            if (found > height) {
                best = trial;
                height = found;
            } else {
                step *= -0.5;
            }
        }
        return best;
    }

    /** The least squares coefficients, and their σ, at one λ. */
    private double[] profile(double[] from, double lambda) {
        double[] coordinates = from.clone();
        coordinates[terms + 1] = lambda;
        double[] transformed =
                Arrays.stream(logs).map(log -> BoxCox.transform(log, lambda)).toArray();
        coordinates[terms] = Math.sqrt(Math.max(match(0, transformed, coordinates, 0, terms), 1e-200));
        return coordinates;
    }

    /** Lowers σ, if need be, until every fitted mean has a little more than its margin from the edge of the range. */
    @Override
    public double[] forDesign(double[] settled) {
        double lambda = settled[terms + 1];
        double room = Arrays.stream(predictors(0, settled))
                .map(mean -> (1 + lambda * mean) / Math.abs(lambda))
                .min()
                .orElseThrow();
        double[] lowered = settled.clone();
        if (room > 0 && room < BoxCoxLaw.MARGIN * settled[terms]) {
            lowered[terms] = room / (BoxCoxLaw.MARGIN + 1);
        }
        return lowered;
    }

    /** The expected information does not exist where a fitted mean is near the edge, but the observed one does. */
    @Override
    public double[][] information(double[] coordinates) {
        double[][] expected = super.information(coordinates);
        return Double.isNaN(Matrices.inner(expected, expected)) ? observedInformation(coordinates) : expected;
    }
}
