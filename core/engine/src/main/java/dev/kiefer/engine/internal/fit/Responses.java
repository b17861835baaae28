package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Univariate;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The responses of a univariate model, a row for each group of runs with the same settings. The mean and the spread of a
 * group are all that the score, the information and Pearson's statistic need, so grouping loses nothing.
 */
final class Responses {
    /** A mean this near to a response at an end of the family's range predicts it all but perfectly. */
    private static final double PERFECT = 1e-4;

    final Family family;
    final Link link;

    /** The ends of the family's range of means. */
    final double lowest;

    final double highest;

    /** The mean response of each row. */
    final double[] means;

    /** The n of each row in Var y = φ V(μ)/n: its trials, or its runs. */
    final double[] amounts;

    /** The sum of n (y − ȳ)² within each row. */
    final double[] spreads;

    /** The {@link ResponseForm#pull} of each row. */
    final int[] pulls;

    /** The runs in each row. */
    final int[] rowRuns;

    /** The runs in all rows together. */
    final int runs;

    private final Univariate model;
    private final int trials;
    private final int pullAtLowest;
    private final int pullAtHighest;
    private final @Nullable Edge edgeAtLowest;
    private final @Nullable Edge edgeAtHighest;

    Responses(Univariate model, int rows, int runs) {
        this.model = model;
        family = model.family();
        link = model.link();
        lowest = family.lowestMean();
        highest = family.highestMean();
        this.runs = runs;
        trials = family.trials().orElse(1);
        means = new double[rows];
        amounts = new double[rows];
        spreads = new double[rows];
        pulls = new int[rows];
        rowRuns = new int[rows];
        Arrays.fill(rowRuns, 1);
        pullAtLowest = ResponseForm.pull(family, link, lowest);
        pullAtHighest = ResponseForm.pull(family, link, highest);
        edgeAtLowest = Edge.at(family, link, lowest);
        edgeAtHighest = Edge.at(family, link, highest);
    }

    void set(int row, double mean, double amount, double spread) {
        means[row] = mean;
        amounts[row] = amount;
        spreads[row] = spread;
        pulls[row] = mean <= lowest ? pullAtLowest : mean >= highest ? pullAtHighest : 0;
    }

    /** Draws the responses of a row's runs. */
    void draw(int row, int count, double mean, RandomGenerator random) {
        rowRuns[row] = count;
        if (!family.estimatesDispersion()) {
            set(row, family.drawAverage(mean, count, random), (double) count * trials, 0);
            return;
        }
        double sum = 0;
        double squares = 0;
        for (int run = 0; run < count; run++) {
            double response = family.draw(mean, random);
            sum += response;
            squares += (response - mean) * (response - mean);
        }
        double shift = sum / count - mean;
        set(row, sum / count, (double) count * trials, trials * Math.max(0, squares - count * shift * shift));
    }

    /** The φ that the problem states. That of a share of successes is for one trial here, not one run. */
    double statedDispersion() {
        return family.dispersion() * trials;
    }

    /** The edge that a row's response lies on, if the link can reach it. */
    @Nullable
    Edge edge(int row) {
        return means[row] <= lowest ? edgeAtLowest : means[row] >= highest ? edgeAtHighest : null;
    }

    /** Whether some row has an {@link #edge}, so that the best fit may lie on it. */
    boolean touchesEdge() {
        return (edgeAtLowest != null || edgeAtHighest != null)
                && IntStream.range(0, means.length).anyMatch(row -> edge(row) != null);
    }

    /** A row's mean at a predictor, which may be beyond the row's edge by rounding. */
    double fitted(int row, double predictor) {
        Edge edge = edge(row);
        return edge != null && edge.excess(predictor) >= 0 ? means[row] : link.mean(predictor);
    }

    /** Whether a row's response is at an end of the family's range, and a predictor gives all but that mean. */
    boolean isPerfect(int row, double predictor) {
        return (means[row] <= lowest || means[row] >= highest)
                && Math.abs(fitted(row, predictor) - means[row]) < PERFECT;
    }

    /** Whether a predictor is infinite and gives a row's response, as log 0 does for controls in which nothing happened. */
    boolean isCertain(int row, double predictor) {
        return Double.isInfinite(predictor) && link.mean(predictor) == means[row] && pulls[row] != 0;
    }

    /** Whether every response is at the same end of the range of some counts: no successes, say, or no failures. */
    boolean hasOneOutcome() {
        return (means[0] <= lowest || means[0] >= highest)
                && isCounted(family)
                && Arrays.stream(means).allMatch(mean -> mean == means[0]);
    }

    /** Whether the likelihood has a scale of its own, as that of counts does. */
    static boolean isCounted(Family family) {
        return !family.estimatesDispersion() || family.isQuasi();
    }

    boolean hasSingleTrials() {
        return family.trials().isPresent() && Arrays.stream(amounts).allMatch(amount -> amount == 1);
    }

    /** Fisher's weight μ′²/V(μ) of one trial or run; zero where the mean rounds to an end of its range. */
    double weight(double predictor) {
        double weight = link.slope(predictor) * link.slope(predictor) / family.variance(link.mean(predictor));
        return weight > 0 && Double.isFinite(weight) ? weight : 0;
    }

    /** The trials, or runs, of all rows together. */
    double total() {
        return Arrays.stream(amounts).sum();
    }

    /** As many rows of the same model, not yet set. */
    Responses blank() {
        return new Responses(model, means.length, runs);
    }

    /** A row's mean, moved inside the family's range as R's glm does to start a fit. */
    double moderated(int row) {
        if (Double.isFinite(highest - lowest)) {
            return (amounts[row] * means[row] + (lowest + highest) / 2) / (amounts[row] + 1);
        }
        return means[row] <= lowest ? lowest + 0.1 : means[row] >= highest ? highest - 0.1 : means[row];
    }
}
