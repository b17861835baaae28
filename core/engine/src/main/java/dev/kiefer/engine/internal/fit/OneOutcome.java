package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Digits;

/** Results that are all at one end of their range, such as no successes, and the little that they show. */
record OneOutcome(Responses responses) {
    /** Each halves the interval that holds the limit. */
    private static final int BISECTIONS = 100;

    /**
     * The likelihood is the chance of the results, the most extreme that there are, so a fall to α gives an exact limit. They
     * show no dispersion, so that is as the problem states. The fall is in half the deviance.
     */
    double fall(double alpha) {
        return -Math.log(alpha) * responses.statedDispersion();
    }

    /** Words that continue "only one outcome was seen:". */
    String seen() {
        String total = Digits.rounded(responses.total(), 15);
        return responses.family.trials().isEmpty()
                ? "every count is " + Digits.rounded(responses.means[0], 15)
                : "there was no " + (isAtLowest() ? "success" : "failure") + " in " + total
                        + (responses.total() == 1 ? " trial" : " trials");
    }

    /** A sentence with the limit on the runs' average mean, and one with the remedy. */
    String limit(double alpha) {
        return "With " + Digits.rounded(100 * (1 - alpha), 6) + "% confidence, the "
                + (responses.family.trials().isEmpty() ? "mean count" : "chance of success")
                + ", averaged over these runs, is " + (isAtLowest() ? "below " : "above ")
                + words(mean(fall(alpha)))
                + ". Make runs at settings further out, which the next command can choose.";
    }

    /** A limit near one keeps three digits of its distance from there. */
    private String words(double mean) {
        return Digits.rounded(mean, isAtLowest() ? 3 : 2 - (int) Math.floor(Math.log10(responses.means[0] - mean)));
    }

    private boolean isAtLowest() {
        return responses.means[0] <= responses.lowest;
    }

    /** The mean, common to all runs, at which the log likelihood has fallen so far. */
    private double mean(double fall) {
        double total = responses.total();
        double near = responses.means[0];
        double far = isAtLowest() ? Math.min(responses.highest, near + 1e12) : Math.max(responses.lowest, near - 1e12);
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (near + far) / 2;
            if (total * responses.family.deviance(responses.means[0], middle) < 2 * fall) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }
}
