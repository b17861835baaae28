package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.DampedNewton;
import dev.kiefer.api.numeric.GramSchmidt;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.engine.internal.Basis;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * Decides whether data are separated: whether some direction d has every aₖ·d ≥ 0 and one above zero, for the {@link
 * Likelihood#separationForms()} aₖ (Albert and Anderson, 1984).
 */
final class Separation {
    /** What rounding may add to aₖ·d, with forms of unit length and d in the unit cube. */
    private static final double ROUNDING = 1e-9;

    /** Newton steps to spend on a certificate. They only save time, since the linear program decides the rest. */
    private static final int MOST_STEPS = 12;

    /** The first steps still move the part of d that stays finite, so they are not worth checking as directions. */
    private static final int STEPS_TO_ALIGN = 3;

    /** A step raises a separated form by about one, and any other by less and less. */
    private static final double HARDLY_RAISED = 0.05;

    private final Basis basis;
    private final double[][] forms;
    private final int size;

    Separation(List<double[]> given) {
        // Repeated runs repeat their forms, which adds nothing but ties for the linear program to stumble over.
        Set<double[]> distinct = new TreeSet<>(Arrays::compare);
        distinct.addAll(given);
        basis = new Basis(Matrices.transpose(distinct.toArray(double[][]::new)));
        size = basis.columns().length;
        forms = size == 0 ? new double[0][] : Matrices.transpose(basis.columns());
        for (double[] form : forms) {
            double length = Math.sqrt(Columns.dot(form, form, size));
            Columns.scale(form, length > 1e-13 ? 1 / length : 0, form, size);
        }
    }

    /** Adds the forms of a run whose response pulls its predictor up (1) or down (−1) for ever, or holds it in place (0). */
    static void addForms(List<double[]> forms, double[] terms, int pull) {
        for (int sign = -1; sign <= 1; sign += 2) {
            if (pull != -sign) {
                double[] form = new double[terms.length];
                Columns.scale(form, sign, terms, form.length);
                forms.add(form);
            }
        }
    }

    /** Whether the data are separated; by linear programming, unless a cheap certificate settles it. */
    boolean holds() {
        return size > 0 && certificate().orElseGet(() -> direction().isPresent());
    }

    /** The parameters that grow without bound along a separating direction; none if the data are not separated. */
    List<Integer> runaways() {
        return direction()
                .map(found -> basis.involved(Matrices.times(Matrices.transpose(basis.recipes()), found)))
                .orElse(List.of());
    }

    /**
     * By Stiemke's lemma there is no direction if Σ λₖ aₖ = 0 for positive λ. With wₖ = exp(−aₖ·d) and δ the Newton step
     * for the least Σ wₖ, λₖ = wₖ (1 − aₖ·δ) solves that equation exactly, so it is enough that every aₖ·δ is below one.
     * If instead the steps never shrink, they point the way to a separating direction, which is then checked.
     */
    private Optional<Boolean> certificate() {
        return DampedNewton.maximise(new ExponentialLoss(new double[size], 0), MOST_STEPS)
                .end()
                .verdict;
    }

    /** −Σ wₖ at one d, and what the Newton step from there proves. */
    private final class ExponentialLoss implements DampedNewton.Iterate<ExponentialLoss> {
        private final double[] at;
        private final int steps;
        private final double[] gradient = new double[size];
        private final double[][] curvature = new double[size][size];
        private double value;
        private Optional<Boolean> verdict = Optional.empty();

        ExponentialLoss(double[] at, int steps) {
            this.at = at;
            this.steps = steps;
            for (double[] form : forms) {
                double weight = Math.exp(-Columns.dot(form, at, size));
                value -= weight;
                Columns.addScaled(gradient, weight, form, size);
                for (int j = 0; j < size; j++) {
                    Columns.addScaled(curvature[j], weight * form[j], form, j + 1);
                }
            }
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public double[] gradient() {
            return gradient;
        }

        /** Only Newton's own step proves anything, so none is damped. It is cut to change no wₖ more than e³ times. */
        @Override
        public Optional<double[]> step(double damping) {
            Cholesky cholesky = new Cholesky(size);
            if (damping > 0 || !cholesky.factorise(curvature, 0)) {
                return Optional.empty();
            }
            double[] step = new double[size];
            cholesky.solve(gradient, step);
            double largest = Columns.largest(Matrices.times(forms, step), forms.length);
            if (largest < 0.5) {
                verdict = Optional.of(false);
            } else if (steps >= STEPS_TO_ALIGN && separates(purified(step))) {
                verdict = Optional.of(true);
            }
            Columns.scale(step, Math.min(1, 3 / largest), step, size);
            return Optional.of(step);
        }

        @Override
        public ExponentialLoss moved(double[] step, double length) {
            double[] next = at.clone();
            Columns.addScaled(next, length, step, size);
            return new ExponentialLoss(next, steps + 1);
        }

        @Override
        public boolean isConverged(double decrement, double previous) {
            return verdict.isPresent();
        }
    }

    /** A step without its part along the forms that it hardly raises, so that those stay at exactly zero. */
    private double[] purified(double[] step) {
        GramSchmidt held = new GramSchmidt();
        double[] none = {};
        for (int k = 0, count = 0; k < forms.length && count < size; k++) {
            if (Columns.dot(forms[k], step, size) < HARDLY_RAISED && held.add(forms[k].clone(), none, ROUNDING)) {
                count++;
            }
        }
        double[] direction = step.clone();
        held.add(direction, none, Double.POSITIVE_INFINITY);
        Columns.scale(direction, 1 / Columns.largest(step, size), direction, size);
        return direction;
    }

    private boolean separates(double[] direction) {
        double[] margins = Matrices.times(forms, direction);
        double largest = Columns.largest(margins, margins.length);
        return largest > 1e-6
                && Arrays.stream(margins).allMatch(margin -> margin >= -10 * ROUNDING * Math.min(1, largest));
    }

    /**
     * Maximises Σ aₖ·d over the unit cube with every aₖ·d ≥ 0 (Konis, 2007). Only the constraints that a solution breaks
     * are added, so the programs stay small however many rows there are.
     */
    Optional<double[]> direction() {
        double[] total = new double[size];
        for (double[] form : forms) {
            Columns.addScaled(total, 1, form, size);
        }
        Set<Integer> active = new TreeSet<>();
        double[] direction = Arrays.stream(total).map(Math::signum).toArray();
        while (true) {
            double[] margins = Matrices.times(forms, direction);
            List<Integer> broken = IntStream.range(0, forms.length)
                    .filter(k -> margins[k] < -ROUNDING && !active.contains(k))
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> margins[k]))
                    .limit(4L * size + 8)
                    .toList();
            if (broken.isEmpty()) {
                return separates(direction) ? Optional.of(direction) : Optional.empty();
            }
            active.addAll(broken);
            direction = solve(total, active);
        }
    }

    /** With d = u − v for u, v ≥ 0, the simplex method starts at d = 0, so rounding cannot make it miss that this is feasible. */
    private double[] solve(double[] total, Set<Integer> active) {
        LinearSolver.Builder program = LinearSolver.newBuilder(negatedOnBoth(total));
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
