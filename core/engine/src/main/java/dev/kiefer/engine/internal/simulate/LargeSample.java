package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The chance that an experiment succeeds in one thing, by large-sample theory, averaged over the prior. */
final class LargeSample {
    /** So many units that more would change nothing. */
    static final double ENDLESS = 1e18;

    final Scenario scenario;
    final Effect effect;

    /** The chance at each of the scenario's truths, as a function of the units. */
    private final List<DoubleUnaryOperator> chances;

    private LargeSample(Scenario scenario, Effect effect, List<DoubleUnaryOperator> chances) {
        this.scenario = scenario;
        this.effect = effect;
        this.chances = chances;
    }

    /** One for each thing that is asked about in a scenario. */
    static List<LargeSample> of(
            Scenario scenario, Setting setting, Design design, Requirement requirement, double alpha) {
        List<double[]> truths = scenario.truths().vectors();
        List<Optional<Planned>> planned =
                truths.stream().map(truth -> Planned.of(setting, design, truth)).toList();
        return scenario.asked().stream()
                .map(effect -> new LargeSample(
                        scenario,
                        effect,
                        IntStream.range(0, truths.size())
                                .mapToObj(i -> planned.get(i)
                                        .map(own -> requirement.largeSample(effect, truths.get(i), own, alpha))
                                        .orElse(units -> alpha))
                                .toList()))
                .toList();
    }

    double chance(double units) {
        double chance = 0;
        for (int i = 0; i < chances.size(); i++) {
            chance += scenario.truths().weight(i) * chances.get(i).applyAsDouble(units);
        }
        return chance;
    }

    /** The units that reach a chance; infinity if no number does. */
    double units(double target) {
        double low = 0.5;
        double high = ENDLESS;
        if (chance(high) < target) {
            return Double.POSITIVE_INFINITY;
        }
        while (high > low * 1.0001) {
            double middle = Math.sqrt(low * high);
            if (chance(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
