package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.ArgMax;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The moves of a search without rules, in which each run moves by itself. */
record FreeMoves(Task task, ReplicateLimit replication) implements Moves {
    /** The gains of a smooth criterion are exact or nearly so; others only rank the moves, so more of them are tried. */
    private static final int TRIES = 2;

    private static final int KINKED_TRIES = 4;

    @Override
    public boolean keeps(Design design) {
        return replication.admits(design);
    }

    @Override
    public Optional<Design> start(Design rounded, StartingDesigns starts) {
        return Optional.of(rounded);
    }

    @Override
    public Stream<Design> proposals(
            Evaluation current,
            Design design,
            int index,
            List<double[]> candidates,
            double[] gains,
            Function<Design, Evaluation> judge) {
        int tries = task.objective().isSmooth() ? TRIES : KINKED_TRIES;
        List<double[]> places = new ArrayList<>();
        for (int best = ArgMax.find(gains);
                best >= 0 && gains[best] > ExchangeSearch.GAIN && places.size() < tries;
                best = ArgMax.find(gains)) {
            gains[best] = Double.NEGATIVE_INFINITY;
            places.add(candidates.get(best));
        }
        return places.stream()
                .map(place ->
                        SupportPoints.withRunMoved(design, index, task.space().canonical(place)));
    }

    @Override
    public Optional<Design> forced(Design design, int index, double[] place, Function<Design, Evaluation> judge) {
        return Optional.of(SupportPoints.withRunMoved(design, index, place));
    }

    @Override
    public Evaluation polished(Evaluation start, UnaryOperator<Evaluation> climb, boolean isLast) {
        return climb.apply(start);
    }
}
