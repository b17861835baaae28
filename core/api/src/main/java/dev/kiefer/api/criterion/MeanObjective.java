package dev.kiefer.api.criterion;

import dev.kiefer.api.Workers;
import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A power mean of objectives. The power negative infinity gives their minimum, which smoothing makes a soft one. */
final class MeanObjective implements Objective {
    private final List<Objective> parts;
    private final double[] weights;
    private final double[] offsets;
    private final double power;
    private final @Nullable Workers workers;

    MeanObjective(List<Objective> parts, double[] weights, double[] offsets, double power, @Nullable Workers workers) {
        this.parts = List.copyOf(parts);
        this.weights = weights.clone();
        this.offsets = offsets.clone();
        this.power = power;
        this.workers = workers;
    }

    @Override
    public Evaluation at(Design design, double smoothing) {
        double softened = Double.isFinite(power) ? power : -1 / Math.max(smoothing, 1e-15);
        return new MeanEvaluation(this, design, each(k -> parts.get(k).at(design, smoothing)), softened);
    }

    <T> List<T> each(IntFunction<T> task) {
        if (workers != null) {
            return workers.map(parts.size(), task);
        }
        List<T> results = new ArrayList<>(parts.size());
        for (int k = 0; k < parts.size(); k++) {
            results.add(task.apply(k));
        }
        return results;
    }

    double weight(int part) {
        return weights[part];
    }

    double offset(int part) {
        return offsets[part];
    }

    boolean isMinimum() {
        return !Double.isFinite(power);
    }

    @Override
    public boolean isSmooth() {
        return (!isMinimum() || parts.size() == 1) && parts.stream().allMatch(Objective::isSmooth);
    }

    @Override
    public double cost() {
        return parts.stream().mapToDouble(Objective::cost).sum();
    }

    @Override
    public Objective sharpenedAt(Design design) {
        List<Objective> sharper = each(k -> parts.get(k).sharpenedAt(design));
        return sharper.equals(parts) ? this : new MeanObjective(sharper, weights, offsets, power, workers);
    }

    @Override
    public Optional<Objective> guide() {
        List<Objective> guides =
                parts.stream().map(part -> part.guide().orElse(part)).toList();
        return guides.equals(parts)
                ? Optional.empty()
                : Optional.of(
                        new MeanObjective(guides, weights, offsets, Math.min(0, isMinimum() ? 0 : power), workers));
    }
}
