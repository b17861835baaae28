package dev.kiefer.api.numeric;

import dev.kiefer.api.region.Peak;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Climbs a smooth function within a {@link Domain}, by limited-memory BFGS on the current face and projected steps. */
public final class Ascent {
    private static final int MEMORY = 12;

    /** The function to climb. */
    public interface Hill {
        /** The height at a vector; negative infinity where it is undefined. */
        double height(double[] x);

        /** The gradient at the vector whose height was asked for last. */
        double[] slope(double[] x);
    }

    private final Hill hill;
    private final Domain domain;
    private final double[] scales;
    private final List<double[]> steps = new ArrayList<>();
    private final List<double[]> changes = new ArrayList<>();
    private double[] x;
    private double height;

    private Ascent(Hill hill, Domain domain, double[] start, double[] scales) {
        this.hill = hill;
        this.domain = domain;
        this.scales = scales;
        this.x = start;
        this.height = hill.height(start);
    }

    /**
     * Climbs from a member of the domain, and never returns a lower point.
     *
     * @param scales a large step for each coordinate; zero holds it fixed
     * @param tolerance the climb ends when a step promises to gain less than this
     */
    public static Peak climb(
            Hill hill, Domain domain, double[] start, double[] scales, double tolerance, int mostSteps) {
        Ascent ascent = new Ascent(hill, domain, start, scales);
        if (Double.isFinite(ascent.height)) {
            ascent.run(tolerance, mostSteps);
        }
        return new Peak(ascent.x, ascent.height);
    }

    private void run(double tolerance, int mostSteps) {
        double[] slope = scaledSlope();
        double[] tangent = slope.clone();
        Consumer<double[]> face = domain.face(x, scales, slope);
        face.accept(tangent);
        for (int step = 0; step < mostSteps; step++) {
            double[] direction = direction(tangent, face);
            double[] from = x;
            if (!(Columns.dot(direction, tangent, x.length) > tolerance) || !advance(direction, slope, tolerance)) {
                if (steps.isEmpty()) {
                    return;
                }
                // The remembered curvature may belong to another face, so try once without it.
                steps.clear();
                changes.clear();
                continue;
            }
            double[] before = tangent;
            slope = scaledSlope();
            face = domain.face(x, scales, slope);
            tangent = slope.clone();
            face.accept(tangent);
            remember(from, before, tangent, face);
        }
    }

    private double[] scaledSlope() {
        double[] slope = hill.slope(x);
        for (int j = 0; j < slope.length; j++) {
            slope[j] = scales[j] == 0 ? 0 : slope[j] * scales[j];
        }
        return slope;
    }

    private void remember(double[] from, double[] before, double[] after, Consumer<double[]> face) {
        double[] step = new double[x.length];
        double[] change = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            step[j] = scales[j] == 0 ? 0 : (x[j] - from[j]) / scales[j];
            change[j] = step[j] == 0 ? 0 : before[j] - after[j];
        }
        face.accept(step);
        face.accept(change);
        if (Columns.dot(step, change, x.length) > 1e-12 * Columns.dot(change, change, x.length)) {
            if (steps.size() == MEMORY) {
                steps.remove(0);
                changes.remove(0);
            }
            steps.add(step);
            changes.add(change);
        }
    }

    /** The two-loop recursion, cut back so that no coordinate moves by more than a few times its scale. */
    private double[] direction(double[] tangent, Consumer<double[]> face) {
        int n = x.length;
        double[] direction = tangent.clone();
        double[] along = new double[steps.size()];
        double[] curvature = new double[steps.size()];
        for (int k = steps.size() - 1; k >= 0; k--) {
            curvature[k] = Columns.dot(steps.get(k), changes.get(k), n);
            along[k] = Columns.dot(steps.get(k), direction, n) / curvature[k];
            Columns.addScaled(direction, -along[k], changes.get(k), n);
        }
        if (!steps.isEmpty()) {
            double[] last = changes.get(steps.size() - 1);
            Columns.scale(direction, curvature[steps.size() - 1] / Columns.dot(last, last, n), direction, n);
        }
        for (int k = 0; k < steps.size(); k++) {
            Columns.addScaled(
                    direction, along[k] - Columns.dot(changes.get(k), direction, n) / curvature[k], steps.get(k), n);
        }
        face.accept(direction);
        double longest = Columns.largest(direction, n);
        double limit = steps.isEmpty() ? 0.5 : 4;
        if (longest > limit || (steps.isEmpty() && longest > 0)) {
            Columns.scale(direction, Math.min(limit / longest, 10), direction, n);
        }
        return direction;
    }

    /** Backtracks along the projected direction to a point that gains a fair part of what the slope promises. */
    private boolean advance(double[] direction, double[] slope, double tolerance) {
        double promise = Columns.dot(direction, slope, x.length);
        for (double length = 1; length * promise > tolerance && length > 1e-14; ) {
            double[] trial = x.clone();
            for (int j = 0; j < x.length; j++) {
                trial[j] += length * direction[j] * scales[j];
            }
            double found = domain.project(trial, scales) ? hill.height(trial) : Double.NEGATIVE_INFINITY;
            double expected = 0;
            for (int j = 0; j < x.length; j++) {
                expected += scales[j] == 0 ? 0 : slope[j] * (trial[j] - x[j]) / scales[j];
            }
            if (found > height + 1e-3 * Math.max(0, expected)) {
                x = trial;
                height = found;
                return true;
            }
            double parabola = 0.5 * length * promise / (length * promise - (found - height));
            length *= parabola > 0.05 ? Math.min(parabola, 0.5) : 0.05;
        }
        return false;
    }
}
