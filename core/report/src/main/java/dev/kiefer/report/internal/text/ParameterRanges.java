package dev.kiefer.report.internal.text;

import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.List;
import java.util.stream.IntStream;

/** The parameters among which a worst case is sought: the points of a listed prior, or else the corners of its box. */
public record ParameterRanges(List<double[]> extremes) {
    /** A box with more uncertain parameters has too many corners to visit, so only those of the first are varied apart. */
    private static final int MOST_CROSSED = 10;

    public static ParameterRanges of(Prior prior) {
        return new ParameterRanges(prior.points().map(Sample::vectors).orElseGet(() -> corners(prior)));
    }

    private static List<double[]> corners(Prior prior) {
        int sources = prior.sources().size();
        return IntStream.range(0, 1 << Math.min(sources, MOST_CROSSED))
                .mapToObj(corner -> prior.atQuantiles(IntStream.range(0, sources)
                        .mapToDouble(j -> (corner >> (j % MOST_CROSSED)) & 1)
                        .toArray()))
                .toList();
    }

    public double lowest(int parameter) {
        return extremes.stream().mapToDouble(vector -> vector[parameter]).min().orElseThrow();
    }

    public double highest(int parameter) {
        return extremes.stream().mapToDouble(vector -> vector[parameter]).max().orElseThrow();
    }
}
