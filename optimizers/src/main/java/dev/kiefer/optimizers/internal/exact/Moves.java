package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** How an exact search changes a design, so that it keeps whatever it must. */
interface Moves {
    /** Whether there is more to keep than a limit on replicates. */
    static boolean areRuled(Task task) {
        return task.rules().size() > 0 || !task.rules().restrictions().isEmpty();
    }

    /** The moves for one search. They report their work to {@code spend}, in sensitivities. */
    static Moves of(Task task, Pool pool, ReplicateLimit replication, RandomGenerator random, DoubleConsumer spend) {
        return areRuled(task)
                ? new RuledMoves(task, pool, replication, random, spend)
                : new FreeMoves(task, replication);
    }

    boolean keeps(Design design);

    /** A design to start from, near one that keeps only the limit on replicates. If possible it is not singular. */
    Optional<Design> start(Design rounded, StartingDesigns starts);

    /**
     * The designs that are worth trying for the runs of one unit, most promising first. They are made as they are asked for.
     *
     * @param gains that of moving one run to each candidate; they are overwritten
     * @param judge evaluates a design that is met on the way
     */
    Stream<Design> proposals(
            Evaluation current,
            Design design,
            int index,
            List<double[]> candidates,
            double[] gains,
            Function<Design, Evaluation> judge);

    /** The design with a run of one unit forced to a place, if that can be done. */
    Optional<Design> forced(Design design, int index, double[] place, Function<Design, Evaluation> judge);

    /** Polishes a design with a climb that knows of no rules, and if {@code isLast} to the last digits. */
    Evaluation polished(Evaluation start, UnaryOperator<Evaluation> climb, boolean isLast);
}
