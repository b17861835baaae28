package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Factor;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds where a curve is infinite between the runs. Such a curve can fit them best by chance, as an Emax curve with a negative
 * ED50 does, but it says nothing true of any other setting.
 */
final class Poles {

    private static final int CELLS = 512;

    /** A pole's jump doubles with each halving of its cell, while that of a step or a steep curve does not grow. */
    private static final int HALVINGS = 24;

    private static final double GROWTH = 1e4;

    private final Model model;
    private final List<Factor> factors;
    private final Coverage coverage;
    private final double[] run;

    Poles(Results results, List<Factor> factors) {
        model = results.member().model();
        this.factors = factors;
        coverage = new Coverage(factors, results.points());
        run = results.observations().get(0).points().get(0);
    }

    /** A pole in words, such as "dose = 41.1", on a line through the first run along some numeric factor. */
    Optional<String> find(double[] parameters) {
        return IntStream.range(0, factors.size())
                .filter(j -> !factors.get(j).isCategorical())
                .boxed()
                .flatMap(j -> along(j, parameters).stream()
                        .mapToObj(at -> factors.get(j).name() + " = " + Digits.rounded(at, 3)))
                .findFirst();
    }

    private OptionalDouble along(int factor, double[] parameters) {
        DoubleUnaryOperator curve = setting -> {
            double[] point = run.clone();
            point[factor] = setting;
            return model.predict(point, parameters, Model.Response.PREDICTOR)[0];
        };
        double width = (coverage.most(factor) - coverage.least(factor)) / CELLS;
        double low = Double.NaN;
        double largest = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            double from = coverage.least(factor) + cell * width;
            double jump = jump(curve, from, width);
            if (jump > largest && Double.isFinite(jump)) {
                largest = jump;
                low = from;
            }
        }
        for (int halving = 0; halving < HALVINGS && largest > 0; halving++) {
            width /= 2;
            low += jump(curve, low + width, width) > jump(curve, low, width) ? width : 0;
        }
        return largest > 0 && jump(curve, low, width) > GROWTH * largest
                ? OptionalDouble.of(low)
                : OptionalDouble.empty();
    }

    private static double jump(DoubleUnaryOperator curve, double from, double width) {
        return Math.abs(curve.applyAsDouble(from + width) - curve.applyAsDouble(from));
    }
}
