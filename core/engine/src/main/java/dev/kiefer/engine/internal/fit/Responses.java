package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Univariate;
import java.util.random.RandomGenerator;

/**
 * The responses of a univariate model, a row for each group of runs with the same settings. The mean and the spread of a
 * group are all that the score, the information and Pearson's statistic need, so grouping loses nothing.
 */
final class Responses {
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

    /** The runs in all rows together. */
    final int runs;

    private final int trials;
    private final int pullAtLowest;
    private final int pullAtHighest;

    Responses(Univariate model, int rows, int runs) {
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
        pullAtLowest = ResponseForm.pull(family, link, lowest);
        pullAtHighest = ResponseForm.pull(family, link, highest);
    }

    void set(int row, double mean, double amount, double spread) {
        means[row] = mean;
        amounts[row] = amount;
        spreads[row] = spread;
        pulls[row] = mean <= lowest ? pullAtLowest : mean >= highest ? pullAtHighest : 0;
    }

    /** Draws the responses of a row's runs. */
    void draw(int row, int count, double mean, RandomGenerator random) {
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

    /** A row's mean, moved inside the family's range as R's glm does to start a fit. */
    double moderated(int row) {

        if (Double.isFinite(highest - lowest)) {
            return (amounts[row] * means[row] + (lowest + highest) / 2) / (amounts[row] + 1);
        }
        return means[row] <= lowest ? lowest + 0.1 : means[row] >= highest ? highest - 0.1 : means[row];
    }
}
