package dev.kiefer.integration.audit.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Draws units from a problem's region and measures them, so that rules can be written that some design obeys. */
public final class Sampler {
    private final Units units;
    private final Region region;
    private final int parameters;
    private final SplittableRandom random;

    public Sampler(Path file, long seed) throws IOException {
        Entry problem = Entry.parse(Files.readString(file));
        List<Entry> models = problem.has("models") ? problem.get("models").items() : List.of(problem.get("model"));
        region = new Region(problem, file);
        units = new Units(region, models.get(0));
        parameters = models.stream()
                .mapToInt(model -> Model.read(model, region).parameters().size())
                .max()
                .orElseThrow();
        random = new SplittableRandom(seed);
    }

    public int parameters() {
        return parameters;
    }

    public List<String> factors() {
        return region.names;
    }

    public List<double[]> candidates() {
        return region.all(0);
    }

    /** Zero for a continuous factor. */
    public int levels(String factor) {
        return region.factor(factor).levels().size();
    }

    /** Whether a factor is a number with two ends. */
    public boolean isBounded(String factor) {
        return region.factor(factor).categories().isEmpty()
                && Double.isFinite(region.factor(factor).upper());
    }

    /** A unit whose settings have few digits. */
    public double[][] unit() {
        while (true) {
            double[][] unit = units.any(random);
            double[][] rounded = Arrays.stream(unit).map(this::rounded).toArray(double[][]::new);
            if (units.contains(rounded) && Arrays.stream(rounded).allMatch(region::admits)) {
                return rounded;
            }
        }
    }

    private double[] rounded(double[] run) {
        return IntStream.range(0, run.length)
                .mapToDouble(j -> region.factors.get(j).rounded(run[j]))
                .toArray();
    }

    /** A run's setting of a factor, as a table has it. */
    public String cell(double[] run, String factor) {
        return region.factor(factor).text(run[region.names.indexOf(factor)]);
    }

    /** The condition that a factor is as in a run. */
    public String is(double[] run, String factor) {
        return region.is(factor, run[region.names.indexOf(factor)]);
    }

    /** The condition for each level of a factor that the region allows. */
    public List<String> strata(String factor) {
        return region.strata(List.of(factor));
    }

    /** The value of an expression or a condition at a run. */
    public ToDoubleFunction<double[]> term(String text) {
        return region.term(text);
    }
}
