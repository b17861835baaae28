package dev.kiefer.criteria.internal.average;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.prior.Prior;

/** Judges a design by the prior mean of the criterion's value. */
public final class PriorAverage implements Uncertainty {
    @Override
    public boolean averages() {
        return true;
    }

    @Override
    public Objective objective(Setting setting, Criterion criterion, Prior prior) {
        return setting.average(criterion, prior.points().orElseThrow());
    }

    @Override
    public Scale scale(Criterion criterion) {
        return criterion.scale();
    }
}
