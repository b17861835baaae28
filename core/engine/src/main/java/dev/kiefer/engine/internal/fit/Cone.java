package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** The directions d with every aₖ·d ≥ 0, for some forms aₖ of unit length. */
final class Cone {
    /** What rounding may add to aₖ·d, with d in the unit cube. */
    static final double ROUNDING = 1e-9;

    private final double[][] forms;
    private final int size;

    Cone(double[][] forms, int size) {
        this.forms = forms;
        this.size = size;
    }

    /**
     * Maximises c·d over the part of the cone in the unit cube. Only the constraints that a solution breaks are added, so
     * the programs stay small however many forms there are.
     */
    double[] furthest(double[] objective) {
        Set<Integer> active = new TreeSet<>();
        double[] direction = Arrays.stream(objective).map(Math::signum).toArray();
        while (true) {
            double[] margins = Matrices.times(forms, direction);
            List<Integer> broken = IntStream.range(0, forms.length)
                    .filter(k -> margins[k] < -ROUNDING && !active.contains(k))
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> margins[k]))
                    .limit(4L * size + 8)
                    .toList();
            if (broken.isEmpty()) {
                return direction;
            }
            active.addAll(broken);
            direction = solve(objective, active);
        }
    }

    /** With d = u − v for u, v ≥ 0, the simplex method starts at d = 0, so rounding cannot make it miss that this is feasible. */
    private double[] solve(double[] objective, Set<Integer> active) {
        LinearSolver.Builder program = LinearSolver.newBuilder(negatedOnBoth(objective));
        for (int k : active) {
            program.inequality(0, negatedOnBoth(forms[k]));
        }
        for (double[] bound : Matrices.identity(2 * size)) {
            program.inequality(1, bound);
        }
        Optimisation.Result result = program.solve();
        if (!result.getState().isFeasible()) {
            throw new IllegalStateException("the linear program for separation ended as " + result.getState());
        }
        double[] direction = new double[size];
        Arrays.setAll(direction, j -> result.doubleValue(j) - result.doubleValue(size + j));
        return direction;
    }

    /** The coefficients of −a·d on u and v. */
    private double[] negatedOnBoth(double[] form) {
        double[] both = new double[2 * size];
        for (int j = 0; j < size; j++) {
            both[size + j] = Math.abs(form[j]) < 1e-14 ? 0 : form[j];
            both[j] = -both[size + j];
        }
        return both;
    }
}
