package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.prior.Prior;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** The parameters that a bounded prior allows, as the image of a unit cube with an axis for each uncertain source. */
final class ParameterBox {
    private final Prior prior;
    private final double[] lower;
    private final double[] upper;
    private final int[] uncertain;

    private ParameterBox(Prior prior) {
        this.prior = prior;
        lower = prior.sources().stream()
                .mapToDouble(source -> source.quantile(0))
                .toArray();
        upper = prior.sources().stream()
                .mapToDouble(source -> source.quantile(1))
                .toArray();
        uncertain = IntStream.range(0, lower.length)
                .filter(j -> lower[j] < upper[j])
                .toArray();
    }

    static ParameterBox of(Prior prior, WorstCase kind) {
        ParameterBox box = new ParameterBox(prior);
        if (Arrays.stream(box.uncertain).anyMatch(j -> Double.isInfinite(box.upper[j] - box.lower[j]))) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    Location.NOWHERE,
                    kind.name().toLowerCase(Locale.ROOT) + " needs a worst case, but the prior has no bounds",
                    "Give each uncertain parameter a range, as in {uniform: [1, 2]}, or list vectors with a points prior, or use uncertainty: average.");
        }
        return box;
    }

    int dimension() {
        return uncertain.length;
    }

    double[] parameters(double[] position) {
        double[] values = lower.clone();
        for (int axis = 0; axis < uncertain.length; axis++) {
            int j = uncertain[axis];
            values[j] = (1 - position[axis]) * lower[j] + position[axis] * upper[j];
        }
        return prior.parameters(values);
    }

    /** A copy of a position with one coordinate changed. */
    static double[] moved(double[] position, int axis, double value) {
        double[] moved = position.clone();
        moved[axis] = value;
        return moved;
    }
}
