package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.Precision;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The precision of a target by the delta method: its variance is g′Vg, where g is its gradient.
 *
 * @param errors the standard error at each draw at which the target has a value
 * @param reach the margin, in standard errors
 */
public record TargetPrecision(
        Study.Member model,
        NamedTarget target,
        double value,
        Quantiles errors,
        double reach,
        double level,
        OptionalDouble degreesOfFreedom,
        double shareUndefined,
        int runs,
        OptionalInt respondents,
        Optional<Precision> inSurvey)
        implements Precision {
    /** Gradients that agree to this share are the same but for the error of taking differences. */
    private static final double SAME_GRADIENT = 1e-6;

    /** Every target under each model in turn. {@code survey} is empty, or has the same models when respondents answer the design. */
    public static List<Precision> of(List<Estimates> models, List<Estimates> survey, double alpha) {
        List<Precision> precisions = new ArrayList<>();
        for (int k = 0; k < models.size(); k++) {
            for (NamedTarget target : models.get(k).member().targets()) {
                Optional<Precision> answered = survey.isEmpty()
                        ? Optional.empty()
                        : Optional.of(of(survey.get(k), target, alpha, Optional.empty()));
                precisions.add(of(models.get(k), target, alpha, answered));
            }
        }
        return List.copyOf(precisions);
    }

    private static Precision of(Estimates estimates, NamedTarget named, double alpha, Optional<Precision> inSurvey) {
        Target target = named.target();
        boolean isGuessed = estimates.member().hasParameters();
        List<double[]> draws = estimates.draws();
        double[] values = draws.stream().mapToDouble(target::value).toArray();
        double[][] gradients = new double[values.length][];
        Arrays.setAll(
                gradients, k -> Double.isFinite(values[k]) ? target.gradient(draws.get(k)) : new double[] {values[k]});
        int[] defined = IntStream.range(0, values.length)
                .filter(k -> Arrays.stream(gradients[k]).allMatch(Double::isFinite))
                .filter(k -> isGuessed || isLinear(target, gradients[k]))
                .toArray();
        OptionalDouble degrees =
                defined.length == 0 ? OptionalDouble.empty() : estimates.degreesOfFreedom(gradients[defined[0]]);
        return new TargetPrecision(
                estimates.member(),
                named,
                isGuessed ? Quantiles.median(Arrays.stream(defined).mapToDouble(k -> values[k])) : Double.NaN,
                new Quantiles(Arrays.stream(defined)
                        .mapToDouble(k -> estimates.covariance(k).standardError(gradients[k]))),
                PowerCurve.reach(alpha, degrees),
                1 - alpha,
                degrees,
                1 - (double) defined.length / values.length,
                estimates.experiment().runs(),
                estimates.experiment().respondents(),
                inSurvey);
    }

    /** Whether a target has the same gradient at parameters that are nothing special, so that its precision needs no guess. */
    private static boolean isLinear(Target target, double[] gradient) {
        double[] elsewhere =
                new SplittableRandom(1).doubles(gradient.length, 1, 2).toArray();
        if (!Double.isFinite(target.value(elsewhere))) {
            return false;
        }
        double[] change = target.gradient(elsewhere).clone();
        Columns.addScaled(change, -1, gradient, change.length);
        return Columns.largest(change, change.length) <= SAME_GRADIENT * Columns.largest(gradient, gradient.length);
    }

    @Override
    public double standardError() {
        return errors.at(0.5);
    }

    @Override
    public double margin(double share) {
        return reach * errors.at(share);
    }
}
