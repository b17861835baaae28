package dev.kiefer.engine.internal.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values of each factor around which a model changes on a scale far below the factor's range. Most models have none. */
public final class FineStructure {

    static final FineStructure NONE = new Builder(1).build();

    /** Ascending, for each factor. */
    private final double[][] marks;

    private final double[] finest;

    private FineStructure(double[][] marks, double[] finest) {
        this.marks = marks;
        this.finest = finest;
    }

    /** The shortest distance over which a coordinate is known to matter; infinite if it has no fine structure. */
    double finest(int coordinate) {
        return finest[coordinate % finest.length];
    }

    /** At most {@code count} of a coordinate's values, taken at even steps. */
    double[] marks(int coordinate, int count) {
        double[] all = marks[coordinate % marks.length];
        return all.length <= count
                ? all
                : IntStream.range(0, count)
                        .mapToDouble(i -> all[(int) ((long) i * (all.length - 1) / (count - 1))])
                        .toArray();
    }

    /** Collects the structure that is found along lines. */
    public static final class Builder {

        private final List<NavigableSet<Double>> marks = new ArrayList<>();
        private final double[] finest;

        public Builder(int factors) {
            Stream.generate(TreeSet<Double>::new).limit(factors).forEach(marks::add);
            finest = new double[factors];
            Arrays.fill(finest, Double.POSITIVE_INFINITY);
        }

        /** Adds units that ascend in one coordinate. */
        public void add(int coordinate, List<double[]> units) {
            int factor = coordinate % finest.length;
            for (int i = 0; i < units.size(); i++) {
                marks.get(factor).add(units.get(i)[coordinate]);
                if (i > 0) {
                    finest[factor] = Math.min(finest[factor], units.get(i)[coordinate] - units.get(i - 1)[coordinate]);
                }
            }
        }

        public FineStructure build() {
            return new FineStructure(
                    marks.stream()
                            .map(values -> values.stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray())
                            .toArray(double[][]::new),
                    finest.clone());
        }
    }
}
