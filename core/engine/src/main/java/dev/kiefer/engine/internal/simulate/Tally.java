package dev.kiefer.engine.internal.simulate;

import dev.kiefer.engine.SimulationResult;
import java.util.List;
import java.util.Optional;

/** The running sums of any number of simulated experiments. */
final class Tally {
    private final Scenario scenario;
    private final List<Score> scores;
    private final boolean[] isJoint;
    private int experiments;
    private int separated;
    private int failures;
    private int allFound;
    private boolean hasOwnTests;

    Tally(Scenario scenario) {
        this.scenario = scenario;
        scores = scenario.effects().stream().map(effect -> new Score()).toList();
        isJoint = new boolean[scores.size()];
        scenario.together().forEach(effect -> isJoint[scenario.effects().indexOf(effect)] = true);
    }

    /** Counts one experiment. It has no outcome if too many of its units were lost for a fit to be tried. */
    void add(Optional<Outcome> outcome, double[] truth, Detail detail, boolean withExtras) {
        Optional<Outcome> fitted = outcome.filter(own -> own.estimate().converged());
        experiments++;
        separated += outcome.isPresent() && outcome.get().estimate().separated() ? 1 : 0;
        failures += fitted.isPresent() ? 0 : 1;
        hasOwnTests |=
                fitted.isPresent() && !fitted.get().estimate().references().isEmpty();
        boolean foundAll = true;
        for (int k = 0; k < scores.size(); k++) {
            if (!withExtras && scenario.isExtra(scenario.effects().get(k))) {
                foundAll &= !isJoint[k];
                continue;
            }
            Verdict verdict = fitted.isPresent()
                    ? scenario.effects().get(k).judge(fitted.get(), truth, detail)
                    : Verdict.failed(detail);
            scores.get(k).add(verdict);
            foundAll &= verdict.rejected() || !isJoint[k];
        }
        allFound += foundAll ? 1 : 0;
    }

    void add(Tally other) {
        experiments += other.experiments;
        separated += other.separated;
        failures += other.failures;
        allFound += other.allFound;
        hasOwnTests |= other.hasOwnTests;
        for (int k = 0; k < scores.size(); k++) {
            scores.get(k).add(other.scores.get(k));
        }
    }

    Scenario scenario() {
        return scenario;
    }

    Score score(Effect effect) {
        return scores.get(scenario.effects().indexOf(effect));
    }

    int experiments() {
        return experiments;
    }

    int failures() {
        return failures;
    }

    /** The experiments whose fits converged. */
    int fits() {
        return experiments - failures;
    }

    /** Whether the fits gave each parameter degrees of freedom of its own. */
    boolean hasOwnTests() {
        return hasOwnTests;
    }

    SimulationResult.Measure separation() {
        return Score.share(separated, experiments);
    }

    Optional<SimulationResult.Measure> jointPower() {
        List<Effect> together = scenario.together();
        return together.size() > 1
                ? Optional.of(Score.share(allFound, score(together.get(0)).experiments()))
                : Optional.empty();
    }
}
