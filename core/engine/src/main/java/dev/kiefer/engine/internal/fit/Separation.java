package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.DampedNewton;
import dev.kiefer.api.numeric.GramSchmidt;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.engine.internal.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Decides whether data are separated: whether some direction d has every aₖ·d ≥ 0 and one above zero, for the {@link
 * Likelihood#separationForms()} aₖ (Albert and Anderson, 1984).
 */
final class Separation {
    /** An aₖ·d that is well above rounding, with forms of unit length and d in the unit cube. */
    private static final double RAISED = 100 * Cone.ROUNDING;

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
            normalised(form, 1e-13);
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

    /**
     * The ends of each parameter that the data leave open. Some sequence that reaches the supremum of the likelihood takes
     * a parameter to an infinity exactly if some separating direction moves it that way. None is open if there is no direction.
     */
    List<Limits> openEnds(int parameters) {
        double[][] span = size == 0 ? new double[0][] : span();
        if (span.length == 0) {
            return Collections.nCopies(parameters, Limits.WALD);
        }
        Cone cone = new Cone(
                Arrays.stream(forms)
                        .map(form -> normalised(Matrices.times(span, form), RAISED))
                        .toArray(double[][]::new),
                span.length);
        List<double[]> found = new ArrayList<>();
        List<Limits> ends = new ArrayList<>();
        for (double[] parameter : Matrices.transpose(basis.recipes())) {
            double[] up = normalised(Matrices.times(span, normalised(parameter, 0)), RAISED);
            double[] down = Arrays.stream(up).map(value -> -value).toArray();
            ends.add(Limits.runningAway(canRise(down, cone, found), canRise(up, cone, found)));
        }
        return ends;
    }

    /** Whether some direction raises a form. Those already found often do, which saves a linear program. */
    private static boolean canRise(double[] form, Cone cone, List<double[]> found) {
        Predicate<double[]> raises = direction -> Columns.dot(form, direction, form.length) > RAISED;
        if (Columns.largest(form, form.length) > 0 && found.stream().noneMatch(raises)) {
            found.add(cone.furthest(form));
        }
        return found.stream().anyMatch(raises);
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
            if (Columns.dot(forms[k], step, size) < HARDLY_RAISED && held.add(forms[k].clone(), none, Cone.ROUNDING)) {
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
                && Arrays.stream(margins).allMatch(margin -> margin >= -10 * Cone.ROUNDING * Math.min(1, largest));
    }

    /** The direction in the unit cube with the largest Σ aₖ·d (Konis, 2007), if it separates. */
    Optional<double[]> direction() {
        return Optional.of(new Cone(forms, size).furthest(sum(Arrays.asList(forms))))
                .filter(this::separates);
    }

    private double[] sum(List<double[]> some) {
        double[] total = new double[size];
        some.forEach(form -> Columns.addScaled(total, 1, form, size));
        return total;
    }

    /** The forms that no separating direction raises. Each round raises some of those that are left, until none can be. */
    private List<double[]> held() {
        Cone cone = new Cone(forms, size);
        List<double[]> held = Arrays.asList(forms);
        for (int before = Integer.MAX_VALUE; held.size() < before && !held.isEmpty(); ) {
            double[] direction = cone.furthest(sum(held));
            before = held.size();
            held = held.stream()
                    .filter(form -> Columns.dot(form, direction, size) < RAISED)
                    .toList();
        }
        return held;
    }

    /** An orthonormal basis of the space that the separating directions span. */
    private double[][] span() {
        GramSchmidt all = new GramSchmidt();
        double[] none = {};
        held().forEach(form -> all.add(form.clone(), none, RAISED));
        return Arrays.stream(Matrices.identity(size))
                .filter(axis -> all.add(axis, none, 0.1 / size))
                .toArray(double[][]::new);
    }

    private static double[] normalised(double[] vector, double least) {
        double length = Math.sqrt(Columns.dot(vector, vector, vector.length));
        Columns.scale(vector, length > least ? 1 / length : 0, vector, vector.length);
        return vector;
    }
}
