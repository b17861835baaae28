package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.Optional;

/** Judges a design by the parameters under which it does worst, among listed points or within a box. */
public enum WorstCase implements Uncertainty {
    /** The lowest efficiency against each locally optimal design. */
    MAXIMIN,
    /** The worst value of the criterion itself. */
    MINIMAX;

    @Override
    public boolean averages() {
        return false;
    }

    @Override
    public Objective objective(Setting setting, Criterion criterion, Prior prior) {
        ScenarioEvaluator yardstick = new ScenarioEvaluator(setting, criterion, this);
        Optional<Sample> points = prior.points();
        WorstCaseSearch possibilities = points.isPresent()
                ? new ListSearch(yardstick, points.get().vectors())
                : new BoxSearch(yardstick, ParameterBox.of(prior, this));
        return new WorstCaseObjective(yardstick, possibilities, possibilities.first());
    }

    @Override
    public Scale scale(Criterion criterion) {
        return this == MAXIMIN ? Scale.GAIN : criterion.scale();
    }
}
