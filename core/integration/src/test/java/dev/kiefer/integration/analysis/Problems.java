package dev.kiefer.integration.analysis;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What the tests of fitting and simulating share. */
final class Problems {
    static final Kiefer KIEFER = Kiefer.create();
    static final Analysis DEFAULTS = Analysis.defaults();
    static final Settings SETTINGS = Settings.defaults();

    private Problems() {}

    /** A problem with the one factor x. */
    static Problem on(double lower, double upper, ModelSpec model) {
        return Problem.builder().range("x", lower, upper).model(model).build();
    }

    static ModelSpec logistic() {
        return ModelSpec.of("y ~ x").family("binomial");
    }

    static ModelSpec nonlinear(String predictor) {
        return ModelSpec.of(Spec.of("nonlinear").with("predictor", predictor));
    }

    /** A table whose first line is its header, with cells separated by commas and lines by semicolons. */
    static MemoryTable table(String text) {
        List<String[]> lines = Arrays.stream(text.split(";", -1))
                .map(line -> line.strip().split(",", -1))
                .toList();
        MemoryTable table = MemoryTable.named("data");
        for (int j = 0; j < lines.get(0).length; j++) {
            int column = j;
            table = table.with(
                    lines.get(0)[j],
                    lines.stream().skip(1).map(cells -> cells[column]).toArray(String[]::new));
        }
        return table;
    }

    /** So many runs at each value of x. */
    static Design repeated(int count, double... settings) {
        return Design.tally(Arrays.stream(settings)
                .boxed()
                .flatMap(x -> Collections.nCopies(count, new double[] {x}).stream())
                .toList());
    }
}
