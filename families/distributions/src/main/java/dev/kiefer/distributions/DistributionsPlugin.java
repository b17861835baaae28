package dev.kiefer.distributions;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.model.Family;
import java.util.List;
import java.util.function.Function;

/** The built-in families. */
public final class DistributionsPlugin implements Plugin {
    private static final Option<Double> DISPERSION = Option.positive(
                    "dispersion", "the factor by which the variance exceeds the variance function")
            .orElse("1");
    private static final Option<Integer> TRIALS = Option.integer("trials", "the subjects or trials in one run")
            .requiring(trials -> trials > 0, "at least 1")
            .orElse("1");
    private static final Option<Double> SIZE =
            Option.positive("size", "s in the variance mean + mean^2/s; theta in R's glm.nb");

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        Function<Options, Family> normal = given -> new Normal(given.get(DISPERSION));
        return List.of(
                Extension.of(
                        Family.class,
                        "normal",
                        "measurements with constant variance; identity link by default",
                        normal,
                        DISPERSION),
                Extension.of(Family.class, "gaussian", "R's name for normal", normal, DISPERSION),
                Extension.of(
                        Family.class,
                        "binomial",
                        "yes or no, or successes in several trials; logit link by default",
                        given -> new Binomial(given.get(TRIALS)),
                        TRIALS),
                Extension.of(Family.class, "poisson", "counts; log link by default", given -> new Poisson()),
                Extension.of(
                        Family.class,
                        "quasibinomial",
                        "successes in several trials, with a dispersion that fit estimates; logit link by default",
                        given -> new QuasiBinomial(given.get(TRIALS), given.get(DISPERSION)),
                        TRIALS,
                        DISPERSION),
                Extension.of(
                        Family.class,
                        "quasipoisson",
                        "counts, with a dispersion that fit estimates; log link by default",
                        given -> new QuasiPoisson(given.get(DISPERSION)),
                        DISPERSION),
                Extension.of(
                        Family.class,
                        "negative-binomial",
                        "counts that vary more than Poisson ones; log link by default",
                        given -> new NegativeBinomial(given.get(SIZE)),
                        SIZE),
                Extension.of(
                        Family.class,
                        "gamma",
                        "positive measurements with constant relative error; inverse link by default",
                        given -> new Gamma(given.get(DISPERSION)),
                        DISPERSION),
                Extension.of(
                        Family.class,
                        "inverse-gaussian",
                        "positive, strongly skewed measurements; 1/mu^2 link by default",
                        given -> new InverseGaussian(given.get(DISPERSION)),
                        DISPERSION));
    }
}
