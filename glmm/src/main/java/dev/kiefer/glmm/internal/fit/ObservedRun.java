package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import java.util.ArrayList;
import java.util.List;

/**
 * One run with its result.
 *
 * @param fixed f(x)
 * @param random z(x)
 * @param trials n, where the response has the variance φ V(μ)/n
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record ObservedRun(double[] fixed, double[] random, double offset, double response, double trials) {
    static List<ObservedRun> of(ConditionalResponse predictor, Observation block) {
        List<ObservedRun> runs = new ArrayList<>();
        for (int i = 0; i < block.points().size(); i++) {
            double[] pair = block.responses().get(i);
            runs.add(of(predictor, block.points().get(i), pair[0], pair[1]));
        }
        return runs;
    }

    static ObservedRun of(ConditionalResponse predictor, double[] point, double response, double trials) {
        return new ObservedRun(
                predictor.formula().row(point),
                predictor.random().formula().row(point),
                predictor.formula().offset().evaluate(point, new double[0]),
                response,
                trials);
    }

    /** The predictor without the block's effects. */
    double predictor(double[] coordinates) {
        return Columns.dot(fixed, coordinates, fixed.length) + offset;
    }
}
