package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.model.Link;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What every {@link Link} must do. */
public abstract class LinkContract {
    protected abstract Link link();

    /** The means to try, in ascending order. The default suits any link that is defined for probabilities. */
    protected double[] means() {
        return new double[] {0.01, 0.1, 0.3, 0.5, 0.75, 0.9, 0.99};
    }

    @Test
    public void meanInvertsThePredictor() {
        Link link = link();
        for (double mean : means()) {
            double predictor = link.predictor(mean);
            assertThat(predictor)
                    .as("the predictor at mean " + mean)
                    .isStrictlyBetween(link.lowestPredictor(), link.highestPredictor());
            Numerics.assertClose(
                    "the mean at the predictor of " + mean, link.mean(predictor), mean, 1e-9 * Math.abs(mean) + 1e-14);
        }
    }

    @Test
    public void slopeMatchesFiniteDifferences() {
        Link link = link();
        for (double predictor : predictors()) {
            double room = Math.min(predictor - link.lowestPredictor(), link.highestPredictor() - predictor);
            double expected = Numerics.derivative(
                    link::mean, predictor, 1e-3 * Math.min(room, Math.max(0.01, Math.abs(predictor))));
            Numerics.assertClose(
                    "the slope at predictor " + predictor, link.slope(predictor), expected, 1e-6 * Math.abs(expected));
        }
    }

    @Test
    public void meanIsStrictlyMonotone() {
        assertThat(Arrays.stream(predictors())
                        .map(link()::slope)
                        .map(Math::signum)
                        .distinct()
                        .toArray())
                .as("the signs of the slopes")
                .hasSize(1)
                .containsAnyOf(-1.0, 1.0);
    }

    @Test
    public void logarithmicFormsMatchThePlainOnes() {
        Link link = link();
        for (double predictor : predictors()) {
            double mean = link.mean(predictor);
            Numerics.assertClose(
                    "logSlope at " + predictor,
                    link.logSlope(predictor),
                    Math.log(Math.abs(link.slope(predictor))),
                    1e-9);
            if (mean > 0) {
                Numerics.assertClose("logMean at " + predictor, link.logMean(predictor), Math.log(mean), 1e-9);
            }
            if (mean < 1 - 1e-6) {
                Numerics.assertClose(
                        "logComplement at " + predictor, link.logComplement(predictor), Math.log1p(-mean), 1e-9);
            }
        }
    }

    /** A steep curve on a wide range reaches such predictors, and NaN there would stop the search. */
    @Test
    public void tailsAreNeverNaN() {
        Link link = link();
        for (double predictor : new double[] {-1e4, -800, -40, 40, 800, 1e4}) {
            if (predictor > link.lowestPredictor() && predictor < link.highestPredictor()) {
                assertThat(link.mean(predictor))
                        .as("the mean at predictor " + predictor)
                        .isNotNaN();
                assertThat(link.logSlope(predictor))
                        .as("logSlope at predictor " + predictor)
                        .isNotNaN();
            }
        }
    }

    private double[] predictors() {
        return Arrays.stream(means()).map(link()::predictor).toArray();
    }
}
