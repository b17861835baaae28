package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.optimizer.Task;
import dev.kiefer.optimizers.internal.support.Effort;

/** How hard {@link IteratedLocalSearch} works on a task. Work is in rough multiplications; tolerances are gains in the objective. */
record ExchangeEffort(Task task) {
    /** The starts that run side by side. The search ends when so many agree. It is fixed, so that threads do not change results. */
    static final int WAVE = 4;

    static final int MOST_WAVES = 40;

    /** A few seconds for a cheap objective, and half as much again for one that averages over many draws. */
    private static final double WORK = 8e9;

    private static final double WORK_UNDER_PRIOR = 1.2e10;

    /** A wave that would get less than the rest of the work could not finish its starts. */
    private static final double LAST_WAVE_AT = 0.8;

    /** Gains below these are not worth another pass of exchanges. */
    static final double TOLERANCE = 1e-7;

    private static final double TOLERANCE_UNDER_PRIOR = 1e-5;

    /** The last polish goes to rounding error, so that equal settings merge; under a prior, to below the rule's own error. */
    private static final double POLISH = 1e-14;

    private static final double POLISH_UNDER_PRIOR = 1e-6;

    /** Starts that are polished roughly or along a rule, or judged on other draws, agree if their objectives are this close. */
    private static final double ROUGH_AGREEMENT = 3e-5;

    /** The work of trying every unit of the pool in one run's place. Listed candidates cannot be moved later, so they get more. */
    private static final double POOL_WORK = 2e5;

    private static final double LISTED_POOL_WORK = 3e6;
    private static final int LARGEST_POOL = 3000;

    /** Without a gain, a start is kicked about once for each pair of its units, up to this. */
    private static final int MOST_IDLE_KICKS = 400;

    /** With so many sets, a survey comes within this gap of the approximate optimum at once, and the rest is worth one respondent in fifty thousand. */
    private static final int LARGE_SURVEY = 100;

    private static final double SURVEY_GAP = 2e-5;

    double work() {
        return isDear() ? WORK_UNDER_PRIOR : WORK;
    }

    boolean affordsWave(double spent) {
        return spent < LAST_WAVE_AT * work();
    }

    double tolerance() {
        return isDear() ? TOLERANCE_UNDER_PRIOR : TOLERANCE;
    }

    double polishTolerance() {
        return isDear() ? POLISH_UNDER_PRIOR : POLISH;
    }

    double agreement() {
        boolean slidesAlongRules = Moves.areRuled(task) && task.space().continuousCoordinates().length > 0;
        return isDear() || task.referee().isPresent() || slidesAlongRules ? ROUGH_AGREEMENT : TOLERANCE;
    }

    /** The objective at which a design is as good as the approximate optimum, up to rounding or the closest gap that is promised. */
    double goal() {
        double approximate = task.objective().at(task.approximate()).objective();
        return isLargeSurvey() ? approximate - SURVEY_GAP : Math.max(approximate - 1e-9, task.ceiling() - 1e-6);
    }

    /** The candidates to exchange with, beside the optimum's own units. A limit on replicates needs four for each distinct run. */
    int poolSize() {
        boolean listed = task.space().region().candidates().isPresent();
        int size = (int) Math.min(
                listed ? LARGEST_POOL : task.space().continuousCoordinates().length > 0 ? 40 : 120,
                (listed ? LISTED_POOL_WORK : POOL_WORK) / task.objective().cost());
        return task.maxReplicates() == Integer.MAX_VALUE
                ? size
                : size + Math.min(LARGEST_POOL, 4 * task.units().orElseThrow() / task.maxReplicates());
    }

    int patience(int units, boolean polishes) {
        return Math.min(MOST_IDLE_KICKS, units * units / (polishes ? 2 : 1) + 4);
    }

    /** The typical loss that a kick may keep. Moving one of n runs near an optimum loses about 1/n². */
    double temperature() {
        return 0.3 / task.units().orElseThrow() / task.units().orElseThrow();
    }

    boolean isLargeSurvey() {
        return task.space().shape().isChoiceSet() && task.units().orElseThrow() >= LARGE_SURVEY;
    }

    private boolean isDear() {
        return Effort.isHigh(task.objective());
    }
}
