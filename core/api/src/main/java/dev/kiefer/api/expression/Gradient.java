package dev.kiefer.api.expression;

import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.ArrayList;
import java.util.List;

/** An expression with its exact derivatives by every parameter, computed together so that they share their steps. */
public final class Gradient {
    private final Program program;

    private Gradient(Program program) {
        this.program = program;
    }

    public static Gradient of(Expression expression, int parameters) {
        List<Value> values = new ArrayList<>();
        for (int j = 0; j < parameters; j++) {
            values.add(expression.byParameter(j).value());
        }
        values.add(expression.value());
        return new Gradient(new Program(values));
    }

    /** The derivative by each parameter, and last the value itself. */
    public double[] at(double[] point, double[] parameters) {
        return program.run(point, parameters);
    }

    /** The same for each point, as columns that may only be read, and only while the scratch is open. */
    public double[][] view(Batch points, double[] parameters, Scratch scratch) {
        return program.run(Operation.FACTOR, points, parameters, scratch);
    }

    /** The same at one point for each parameter vector. */
    public double[][] viewAcross(double[] point, Batch parameters, Scratch scratch) {
        return program.run(Operation.PARAMETER, parameters, point, scratch);
    }
}
