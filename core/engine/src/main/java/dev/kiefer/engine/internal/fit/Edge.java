package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import org.jspecify.annotations.Nullable;

/**
 * An end of the range of some counts' mean that the link reaches at a finite predictor, as the identity link does zero.
 *
 * @param last a predictor just inside, where the slope of the likelihood is not yet 0/0
 * @param inward 1 if possible means lie above this one, and otherwise −1
 * @param outward 1 if impossible predictors lie above this one, and otherwise −1
 */
record Edge(Link link, double mean, double predictor, double last, double inward, double outward) {
    /** Any small step from the edge shows which way the link runs. */
    private static final double PROBE = 1e-3;

    /** How far inside the mean of the {@link #last} predictor is. */
    private static final double MARGIN = 1e-12;

    static @Nullable Edge at(Family family, Link link, double end) {
        if (!Responses.isCounted(family) || !Double.isFinite(end) || ResponseForm.pull(family, link, end) != 0) {
            return null;
        }
        double predictor = link.predictor(end);
        double inward = end == family.lowestMean() ? 1 : -1;
        double outward = Math.signum(predictor - link.predictor(end + inward * PROBE));
        return Math.abs(outward) == 1
                ? new Edge(link, end, predictor, link.predictor(end + inward * MARGIN), inward, outward)
                : null;
    }

    /** How far a predictor is beyond the edge; negative if it is possible. */
    double excess(double at) {
        return outward * (at - predictor);
    }

    /** The predictor of the mean that is some way inside. */
    double inside(double distance) {
        return link.predictor(mean + inward * distance);
    }

    /** The predictor of the mean that is about one count inside, among so many trials or runs. */
    double oneCountInside(double amount) {
        return inside(1 / (amount + 1));
    }
}
