package dev.kiefer.engine.internal.region;

import dev.kiefer.api.region.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every unit of a finite space, streamed in batches so that they are never all in memory. */
public interface Enumeration {
    /** The number of positions. Those of units that the space does not allow are skipped, so it may hold fewer units. */
    double span();

    /** The coordinates of a unit. */
    int width();

    /** The allowed units among the {@link Batch#CAPACITY} positions from {@code start}, written to the columns. */
    Batch fill(long start, double[][] columns);

    /** Every unit if there are at most {@code most}, or else between half that many and that many, evenly spread. */
    default List<double[]> sample(int most) {
        List<double[]> units = new ArrayList<>();
        double[][] columns = new double[width()][Batch.CAPACITY];
        long stride = 1;
        long seen = 0;
        for (long start = 0; start < span(); start += Batch.CAPACITY) {
            Batch batch = fill(start, columns);
            for (int lane = 0; lane < batch.size(); lane++) {
                if (seen++ % stride == 0) {
                    units.add(batch.row(lane));
                }
                if (units.size() > most) {
                    List<double[]> all = units;
                    units = IntStream.range(0, (all.size() + 1) / 2)
                            .mapToObj(i -> all.get(2 * i))
                            .collect(Collectors.toCollection(ArrayList::new));
                    stride *= 2;
                }
            }
        }
        return units;
    }

    static Enumeration of(List<double[]> units) {
        return new Enumeration() {
            @Override
            public double span() {
                return units.size();
            }

            @Override
            public int width() {
                return units.get(0).length;
            }

            @Override
            public Batch fill(long start, double[][] columns) {
                return Batch.fill(columns, units, (int) start);
            }
        };
    }
}
