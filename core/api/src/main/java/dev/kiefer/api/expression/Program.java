package dev.kiefer.api.expression;

import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Some values, flattened into steps that each use only earlier ones. A step that occurs twice is taken once. */
final class Program {
    private static final double[] NO_COLUMN = {};

    private static final class Step {
        final Operation operation;
        final double number;
        final int left;
        final int right;
        /** A constant in every lane, so that it is never written again. */
        final double[] column;

        Step(Value value, int left, int right) {
            this.operation = value.operation;
            this.number = value.number;
            this.left = left;
            this.right = right;
            this.column = value.isConstant() ? new double[Batch.CAPACITY] : NO_COLUMN;
            Arrays.fill(column, number);
        }
    }

    private static final class Compiler {
        final List<Step> steps = new ArrayList<>();
        final IdentityHashMap<Value, Integer> byIdentity = new IdentityHashMap<>();
        final Map<String, Integer> byContent = new HashMap<>();

        int place(Value value) {
            Integer place = byIdentity.get(value);
            if (place == null) {
                int left = value.operands.isEmpty() ? -1 : place(value.operands.get(0));
                int right = value.operands.isEmpty() ? -1 : place(value.operands.get(1));
                String content =
                        value.operation + " " + Double.doubleToLongBits(value.number) + " " + left + " " + right;
                place = byContent.putIfAbsent(content, steps.size());
                if (place == null) {
                    place = steps.size();
                    steps.add(new Step(value, left, right));
                }
                byIdentity.put(value, place);
            }
            return place;
        }
    }

    private final Step[] steps;
    private final int[] results;

    Program(List<Value> values) {
        Compiler compiler = new Compiler();
        results = new int[values.size()];
        for (int j = 0; j < results.length; j++) {
            results[j] = compiler.place(values.get(j));
        }
        steps = compiler.steps.toArray(new Step[0]);
    }

    boolean uses(Operation source, int index) {
        for (Step step : steps) {
            if (step.operation == source && step.number == index) {
                return true;
            }
        }
        return false;
    }

    /** The values at one point. */
    double[] run(double[] point, double[] parameters) {
        double[] all = new double[steps.length];
        for (int s = 0; s < steps.length; s++) {
            Step step = steps[s];
            all[s] = switch (step.operation) {
                case CONSTANT -> step.number;
                case FACTOR -> point[(int) step.number];
                case PARAMETER -> parameters[(int) step.number];
                default -> step.operation.apply(all[step.left], all[step.right]);
            };
        }
        double[] values = new double[results.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = all[results[j]];
        }
        return values;
    }

    /**
     * A column for each value, to be read only: one of the batch, a constant one, or one lent by the scratch. The batch
     * holds the inputs of the kind {@code varying}, and {@code fixed} those of the other kind.
     */
    double[][] run(Operation varying, Batch batch, double[] fixed, Scratch scratch) {
        int lanes = batch.size();
        double[][] all = new double[steps.length][];
        long uniform = 0; // which of the first 64 steps are the same in every lane, and so need computing only once
        for (int s = 0; s < steps.length; s++) {
            Step step = steps[s];
            if (step.operation == varying) {
                all[s] = batch.column((int) step.number);
                continue;
            }
            all[s] = step.operation == Operation.CONSTANT ? step.column : scratch.column();
            if (step.left >= 0 && !(has(uniform, step.left) && has(uniform, step.right))) {
                step.operation.apply(all[step.left], all[step.right], all[s], lanes);
                continue;
            }
            if (step.operation != Operation.CONSTANT) {
                Arrays.fill(
                        all[s],
                        0,
                        lanes,
                        step.left < 0
                                ? fixed[(int) step.number]
                                : step.operation.apply(all[step.left][0], all[step.right][0]));
            }
            uniform |= s < Long.SIZE ? 1L << s : 0;
        }
        double[][] columns = new double[results.length][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = all[results[j]];
        }
        return columns;
    }

    private static boolean has(long set, int step) {
        return step < Long.SIZE && (set >>> step & 1) != 0;
    }
}
