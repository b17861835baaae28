package dev.kiefer.api.numeric;

/** The pieces that Kullback-Leibler divergences are made of, accurate both near zero and far into the tails. */
public final class Divergences {
    private Divergences() {}

    /** e^x − 1 − x. */
    public static double excess(double x) {
        if (Math.abs(x) > 0.25) {
            return Math.exp(x) - 1 - x;
        }
        double series = 1;
        for (int k = 13; k > 2; k--) {
            series = 1 + series * x / k;
        }
        return series * x * x / 2;
    }

    /** log(1 + e^x). */
    public static double softPlus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }

    /** 1/(1 + e^−x). */
    private static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    /** The divergence of a rival's Bernoulli trial from the true one, given the log odds of each. */
    public static double bernoulli(double logit, double rivalLogit) {
        double yes = logistic(logit);
        double no = logistic(-logit);
        double change = rivalLogit - logit;
        if (Math.abs(change) < 1) {
            // log(q e^(−p d) + p e^(q d)), in which the terms of first order cancel.
            return Math.log1p(no * excess(-yes * change) + yes * excess(no * change));
        }
        return (yes == 0 ? 0 : yes * (softPlus(-rivalLogit) - softPlus(-logit)))
                + (no == 0 ? 0 : no * (softPlus(rivalLogit) - softPlus(logit)));
    }

    /** The rival's chance of success less the true one, which is the slope of {@link #bernoulli} in the rival's log odds. */
    public static double bernoulliSlope(double logit, double rivalLogit) {
        double side = logit > 0 ? -1 : 1;
        return side * (logistic(side * rivalLogit) - logistic(side * logit));
    }
}
