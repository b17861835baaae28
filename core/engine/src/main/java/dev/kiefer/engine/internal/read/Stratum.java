package dev.kiefer.engine.internal.read;

import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows in which some variables have given values. As a field it is one there, and zero elsewhere. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Stratum(List<Factor> factors, List<Integer> chosen, double[] values) implements Field {
    static final Stratum ALL = new Stratum(List.of(), List.of(), new double[0]);

    @Override
    public void fill(Batch runs, double[] out) {
        Arrays.fill(out, 0, runs.size(), 1);
        for (int k = 0; k < values.length; k++) {
            double[] column = runs.column(chosen.get(k));
            for (int lane = 0; lane < runs.size(); lane++) {
                out[lane] = column[lane] == values[k] ? out[lane] : 0;
            }
        }
    }

    /** An expression in these rows, and zero in the others, even where it is undefined. */
    Field masking(Expression expression) {
        return (runs, out) -> {
            try (Scratch scratch = Scratch.open()) {
                double[] inside = scratch.column();
                fill(runs, inside);
                expression.evaluate(runs, new double[0], out);
                for (int lane = 0; lane < runs.size(); lane++) {
                    out[lane] = inside[lane] == 0 ? 0 : out[lane];
                }
            }
        };
    }

    /** Such as "day = Mon, oven = 2". */
    String describe() {
        return IntStream.range(0, values.length)
                .mapToObj(k -> factors.get(chosen.get(k)).name() + " = "
                        + factors.get(chosen.get(k)).describe(values[k]))
                .collect(Collectors.joining(", "));
    }
}
