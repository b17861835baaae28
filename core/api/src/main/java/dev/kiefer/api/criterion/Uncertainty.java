package dev.kiefer.api.criterion;

import dev.kiefer.api.prior.Prior;

/** A way to judge a design when the parameters are not known: by the average, or by the worst case. */
public interface Uncertainty {
    /** Whether it averages over the prior. The engine then passes it a sample of a continuous prior, never the prior. */
    boolean averages();

    Objective objective(Setting setting, Criterion criterion, Prior prior);

    /** How that objective becomes the {@code value} of a result. */
    Scale scale(Criterion criterion);
}
