package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.internal.Lagrangian;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.optimizers.internal.support.Restoration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The rows that change as a unit slides, such as a budget on a continuous factor. A search prices them in rather than keeping them
 * at every step, and slides back to them at the end.
 */
final class SlidingRules {
    /** A polish makes this many climbs, with the prices corrected after each; the last polish makes more. */
    private static final int CLIMBS = 2;

    private static final int LAST_CLIMBS = 6;

    /** Sliding back costs about as much as this many sensitivities for each unit and row. */
    private static final int RETURN_WORK = 30;

    private final Task task;
    private final boolean[] slides;
    private final boolean isEmpty;
    private final Prices prices;
    private final DoubleConsumer spend;

    SlidingRules(Task task, Prices all, List<double[]> pool, DoubleConsumer spend) {
        this.task = task;
        this.spend = spend;
        slides = new boolean[task.rules().size()];
        for (double[] unit :
                task.space().continuousCoordinates().length > 0 && slides.length > 0 ? pool : List.<double[]>of()) {
            Space piece = task.space().pieceAt(unit);
            double[][] scales = {widths(piece, unit)};
            for (int row = 0; row < slides.length; row++) {
                slides[row] = slides[row]
                        || Columns.largest(
                                        piece.slopes(task.rules().excess(row), new double[][] {unit}, scales)[0],
                                        unit.length)
                                > 0;
            }
        }
        isEmpty = rows(true).length == 0;
        prices = new Prices(
                task.rules(),
                IntStream.range(0, slides.length)
                        .mapToDouble(row -> slides[row] ? all.ofRows()[row] : 0)
                        .toArray(),
                all.surcharges());
    }

    /** The scales of a flat field, which say only how far each coordinate may move. */
    private static double[] widths(Space piece, double[] unit) {
        return piece.scales((units, out) -> Arrays.fill(out, 0, units.size(), 1), unit);
    }

    /** The rows that slide, or those that do not. */
    int[] rows(boolean sliding) {
        return IntStream.range(0, slides.length)
                .filter(row -> slides[row] == sliding)
                .toArray();
    }

    boolean isEmpty() {
        return isEmpty;
    }

    /** What these rows charge a unit. */
    Field charge() {
        return prices.charge();
    }

    /** The design slid back to the rules, if it can be. */
    Optional<Design> restored(Design design) {
        spend.accept((double) RETURN_WORK * design.size() * slides.length);
        return new Restoration(task, design, SlidingRules::widths).run();
    }

    /** Climbs with the rows priced in, and returns to them; or stays at the start if that fails. */
    Evaluation polished(Evaluation start, UnaryOperator<Evaluation> climb, boolean isLast) {
        Lagrangian priced = Lagrangian.of(start, task.rules()).with(prices);
        for (int round = 0; round < (isLast ? LAST_CLIMBS : CLIMBS); round++) {
            priced = Lagrangian.of(climb.apply(priced.stiff()), task.rules());
        }
        return restored(priced.design()).map(start::at).orElse(start);
    }
}
