package dev.kiefer.engine.internal.search;

import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.api.region.SlopedField;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches a space whose units differ in size, one size at a time. Each size gets the search that it would get alone, and that
 * search never meets an absent run.
 *
 * @param finders the finder for the units of each size
 */
record EachSize(UnitSpace space, IntFunction<PeakFinder> finders) {
    /** One kind of search, for a finder, and the field and the nearby units in its size. */
    interface Search<T> {
        T run(PeakFinder finder, Field field, List<double[]> near);
    }

    List<double[]> candidates() {
        return sizes().boxed()
                .flatMap(size -> finders.apply(size).candidates().stream().map(this::padded))
                .toList();
    }

    List<Peak> peaks(Field field, List<double[]> near, Search<List<Peak>> search) {
        return merged(each(field, near, search).stream());
    }

    PeakFinder.Survey survey(Field field, List<double[]> near, Search<PeakFinder.Survey> search) {
        List<PeakFinder.Survey> surveys = each(field, near, search);
        return new PeakFinder.Survey(
                merged(surveys.stream().map(PeakFinder.Survey::peaks)),
                surveys.stream().allMatch(PeakFinder.Survey::enumerated),
                surveys.stream().allMatch(PeakFinder.Survey::complete));
    }

    private <T> List<T> each(Field field, List<double[]> near, Search<T> search) {
        return sizes().mapToObj(size -> search.run(finders.apply(size), padded(field), ofSize(near, size)))
                .toList();
    }

    private List<Peak> merged(Stream<List<Peak>> peaks) {
        return peaks.flatMap(List::stream)
                .map(peak -> new Peak(padded(peak.unit()), peak.value()))
                .sorted(Comparator.comparingDouble(Peak::value).reversed())
                .toList();
    }

    private IntStream sizes() {
        return space.shape().sizes().stream()
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted();
    }

    private List<double[]> ofSize(List<double[]> units, int size) {
        return units.stream()
                .filter(unit -> space.shape().sizeOf(unit) == size)
                .map(unit -> Arrays.copyOf(unit, space.length(unit)))
                .toList();
    }

    private double[] padded(double[] unit) {
        UnitShape shape = space.shape();
        int factors = space.region().factors().size();
        return shape.padded(unit, unit.length / factors, factors);
    }

    /** The field, for units that come without their absent runs. */
    private Field padded(Field field) {
        double[] absent = new double[Batch.CAPACITY];
        Arrays.fill(absent, Double.NaN);
        Field padded = (units, out) -> {
            double[][] columns = new double[space.dimension()][];
            Arrays.setAll(columns, j -> j < units.width() ? units.column(j) : absent);
            field.fill(new Batch(columns, units.size()), out);
        };
        return !(field instanceof SlopedField sloped)
                ? padded
                : new SlopedField() {
                    @Override
                    public void fill(Batch units, double[] out) {
                        padded.fill(units, out);
                    }

                    @Override
                    public double[] rises(double[] unit, List<double[]> nearby) {
                        return sloped.rises(
                                padded(unit),
                                nearby.stream().map(other -> padded(other)).toList());
                    }
                };
    }
}
