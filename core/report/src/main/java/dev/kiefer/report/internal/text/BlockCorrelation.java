package dev.kiefer.report.internal.text;

import dev.kiefer.api.InputException;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How alike the model makes the results within a block. Unless the response is normal, that depends on the settings and has no
 * closed form, so it is found by simulating the design's own blocks.
 */
public final class BlockCorrelation {
    /** With so many, a correlation has a standard error of about 0.005. */
    private static final int DRAWS = 40_000;

    // A few blocks, and a few runs of each, show the range.
    private static final int MOST_BLOCKS = 6;
    private static final int MOST_RUNS = 4;

    /** A narrower range may be no more than the error of the simulation. */
    private static final double NARROWEST = 0.03;

    private BlockCorrelation() {}

    /** A sentence on the first model; empty unless it has blocks, and says something of their correlation. */
    public static String of(Study study, Design design) {
        if (study.unit().size() == 1 || study.unit().isChoiceSet()) {
            return "";
        }
        String block = study.unit().name();
        Optional<String> stated = study.first().model().description().values().stream()
                .filter(words -> words.contains("correlation "))
                .findFirst();
        if (stated.isPresent()) {
            return "The results within a " + block + " are taken to be correlated: " + stated.get() + ".";
        }
        DoubleSummaryStatistics range = range(study, design);
        if (range.getCount() == 0) {
            return "";
        }
        return "Under the model" + (study.first().prior().isFixed() ? "" : ", at its central parameters")
                + ", two results from the same "
                + block + " have a correlation of about "
                + (range.getMax() - range.getMin() < NARROWEST
                        ? Numbers.fixed(range.getAverage(), 2) + "."
                        : Numbers.fixed(range.getMin(), 2) + " to " + Numbers.fixed(range.getMax(), 2)
                                + ", depending on their settings.");
    }

    private static DoubleSummaryStatistics range(Study study, Design design) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        if (study.first().model() instanceof Fittable model) {
            RandomGenerator random = new SplittableRandom(1);
            try {
                for (double[] unit : spread(design.units(), MOST_BLOCKS)) {
                    List<double[]> points = spread(study.region().points(unit), MOST_RUNS);
                    correlations(model, points, study.first().prior().mean(), random)
                            .filter(Double::isFinite)
                            .forEach(range);
                }
            } catch (InputException cannotDraw) {
                // A family that has only a mean and a variance gives no results to correlate.
                return new DoubleSummaryStatistics();
            }
        }
        return range;
    }

    /** At most so many items, evenly spaced from the first to the last. */
    private static List<double[]> spread(List<double[]> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(k -> items.get(k * (items.size() - 1) / (most - 1)))
                        .toList();
    }

    /** That of each pair of runs. */
    private static DoubleStream correlations(
            Fittable model, List<double[]> points, double[] parameters, RandomGenerator random) {
        double[][] results = new double[points.size()][DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            List<double[]> responses =
                    model.simulate(points, parameters, random).responses();
            for (int run = 0; run < results.length; run++) {
                results[run][draw] = model.observed(responses.get(run))[0];
            }
        }
        for (double[] column : results) {
            double mean = Arrays.stream(column).average().orElseThrow();
            Arrays.setAll(column, draw -> column[draw] - mean);
            Columns.scale(column, 1 / Math.sqrt(Columns.dot(column, column, DRAWS)), column, DRAWS);
        }
        return IntStream.range(0, results.length)
                .boxed()
                .flatMapToDouble(one ->
                        IntStream.range(0, one).mapToDouble(other -> Columns.dot(results[one], results[other], DRAWS)));
    }
}
