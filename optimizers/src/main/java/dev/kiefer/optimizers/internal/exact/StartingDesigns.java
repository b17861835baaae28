package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.internal.EfficientRounding;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exact designs to start a search from, built from the approximate optimum. */
record StartingDesigns(Task task, Design approximate, Optional<Design> array, double smoothing) {
    /** Random units to try when the candidates give no design that estimates the model. */
    private static final int LAST_RESORT_UNITS = 5000;

    /** A singular start is mended while this share of the approximate design keeps its information invertible. */
    private static final double BALLAST = 1e-4;

    /** The rounded approximate optimum, or the orthogonal array if that is better. */
    Design first() {
        Design rounded = mended(EfficientRounding.of(approximate, task.units().orElseThrow()));
        return array.filter(other -> task.objective().at(other).objective()
                        > task.objective().at(rounded).objective())
                .orElse(rounded);
    }

    /** Rounds weights that have been shaken, and draws some runs from the whole space. */
    Design random(RandomGenerator random) {
        int total = task.units().orElseThrow();
        double[] weights = approximate.weights();
        double spread = Math.min(1, Math.sqrt(approximate.size() / (double) total));
        Arrays.setAll(weights, i -> weights[i] * Math.exp(spread * random.nextDouble(-1.5, 1.5)));
        Design design = EfficientRounding.of(approximate.withWeights(weights), total);
        for (int count = random.nextInt(Math.min(total, 2 * approximate.size()) + 1); count > 0; count--) {
            design = SupportPoints.without(
                    SupportPoints.withRunMoved(
                            design,
                            random.nextInt(design.size()),
                            task.space().canonical(task.space().random(random))),
                    0);
        }
        return mended(design);
    }

    /** Moves the least useful run to the most useful unit until the design is not singular, if that can be done. */
    private Design mended(Design start) {
        Design design = start;
        int total = task.units().orElseThrow();
        for (int step = 0;
                step < 3 * Math.min(total, 300)
                        && task.objective().at(design, smoothing).objective() == Double.NEGATIVE_INFINITY;
                step++) {
            Evaluation ballasted = task.objective().at(design.mixedWith(approximate, BALLAST), smoothing);
            if (ballasted.objective() == Double.NEGATIVE_INFINITY) {
                break;
            }
            double[] sensitivities = ballasted.supportSensitivities();
            int size = design.size();
            int spare = IntStream.range(0, size)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> sensitivities[i]))
                    .orElseThrow();
            int needed = IntStream.range(size, sensitivities.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> sensitivities[i]))
                    .orElseThrow();
            design = SupportPoints.without(
                    SupportPoints.withRunMoved(
                            design, step < total ? spare : step % size, approximate.unit(needed - size)),
                    0);
        }
        return design;
    }

    /** The design with every run beyond the limit on replicates moved to the best place that is still free. */
    Design spreadOut(Design design, ReplicateLimit replication, List<double[]> pool) {
        Space space = task.space();
        Field sensitivity =
                task.objective().at(approximate, Math.max(smoothing, 1e-3)).sensitivity();
        RandomGenerator random = task.workers().random(0);
        ReplicateLimit.Usage usage = replication.usage();
        List<double[]> runs = new ArrayList<>();
        for (int i = 0; i < design.size(); i++) {
            double[] wanted = replication.rounded(design.unit(i), space);
            for (int copy = design.count(i); copy > 0; copy--) {
                Predicate<double[]> free = usage::admits;
                List<double[]> options = new ArrayList<>(List.of(wanted));
                for (int attempt = 0; attempt < 4 && options.stream().noneMatch(free); attempt++) {
                    alternatives(wanted, attempt, design.count(i), replication, pool, random)
                            .forEach(option -> options.add(space.canonical(option)));
                }
                List<double[]> open = options.stream().filter(free).toList();
                Space piece = space.pieceAt(wanted);
                if (!piece.equals(space) && open.stream().anyMatch(piece::isInside)) {
                    open = open.stream().filter(piece::isInside).toList();
                }
                double[] values = sensitivity.at(open);
                runs.add(open.get(IntStream.range(0, values.length)
                        .boxed()
                        .max(Comparator.comparingDouble(k -> values[k]))
                        .orElseThrow(this::tooFewSettings)));
                usage.add(runs.get(runs.size() - 1), 1);
            }
        }
        return Design.tally(runs);
    }

    private List<double[]> alternatives(
            double[] unit,
            int attempt,
            int count,
            ReplicateLimit replication,
            List<double[]> pool,
            RandomGenerator random) {
        Space space = task.space();
        if (attempt == 0) {
            List<double[]> near = new ArrayList<>(replication.steps(unit, space, count + 2));
            for (int j = 0; j < unit.length; j++) {
                near.addAll(space.factor(j).isContinuous() ? List.of() : space.line(unit, j, 21));
            }
            return near;
        }
        List<double[]> far = attempt == 1
                ? pool
                : attempt == 2
                        ? task.candidates()
                        : Stream.generate(() -> space.random(random))
                                .limit(LAST_RESORT_UNITS)
                                .toList();
        return far.stream().map(each -> replication.rounded(each, space)).toList();
    }

    private InputException tooFewSettings() {
        return new InputException(
                InputException.Kind.INVALID,
                Location.NOWHERE,
                "with max-replicates: " + task.maxReplicates()
                        + " the region has too few different settings for so many runs",
                "Raise max-replicates, ask for fewer runs, or allow more levels.");
    }
}
