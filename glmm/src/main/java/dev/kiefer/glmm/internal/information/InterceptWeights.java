package dev.kiefer.glmm.internal.information;

import java.util.Optional;

/** An approximation that may treat a block with a random intercept as a linear mixed model, whose runs have known weights. */
public interface InterceptWeights {

    /** The linear mixed model, if the only random effect is an intercept. */
    Optional<Linearised> forIntercept();
}
