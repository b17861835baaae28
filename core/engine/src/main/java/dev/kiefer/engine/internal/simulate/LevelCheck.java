package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.fit.Wald;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Says where simulated tests and intervals err more often than their level allows. An interval misses the truth just
 * when a test of the true value rejects, so a number that is not at its null value is judged by its coverage.
 */
final class LevelCheck {
    /** A test may err this many times as often as it claims, 6% for 5%, since no approximate one does much better. */
    private static final double TOLERATED = 1.2;

    /** The most chance of a warning about a test that errs just as often as is tolerated. */
    private static final double FALSE_ALARM = 0.01;

    private final Tally tally;
    private final Design design;
    private final UnitShape unit;
    private final double alpha;

    LevelCheck(Tally tally, Design design, double alpha) {
        this.design = design;
        this.tally = tally;
        this.alpha = alpha;
        unit = tally.scenario().member().model().unit();
    }

    /** The warnings about experiments that were drawn from the model as it is stated. */
    List<String> warnings() {
        Set<String> untestable = new LinkedHashSet<>();
        List<String> levels = new ArrayList<>();
        List<String> coverages = new ArrayList<>();
        for (Effect effect : relevant()) {
            Score score = tally.score(effect);
            int intervals = score.covered() + score.missed();
            if (2 * score.untestable() > Math.min(tally.fits(), score.experiments())) {
                // That the overall effect has no test follows from a term's having none.
                if (effect.kind() != SimulationResult.Kind.OVERALL || untestable.isEmpty()) {
                    untestable.add(effect.name());
                }
            } else if (tally.scenario().isNull(effect, design)) {
                level(effect).ifPresent(levels::add);
            } else if (isTooOften(score.missed(), intervals)) {
                coverages.add(share(score.covered(), intervals, effect));
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!untestable.isEmpty()) {
            warnings.add(Wald.tooFew(unit, List.copyOf(untestable)));
        }
        if (!levels.isEmpty()) {
            warnings.add(levelWarning(String.join(", ", levels)));
        }
        if (!coverages.isEmpty()) {
            warnings.add("The " + percent(1 - alpha)
                    + " intervals are too narrow for this design: they held the true value in only "
                    + String.join(", ", coverages)
                    + ". The tests may reject too readily as well. More "
                    + unit.name() + "s usually mend this.");
        }
        return warnings;
    }

    /** Wald's intervals for the parameters play no part in a question about targets or whole terms. */
    private List<Effect> relevant() {
        List<Effect> asked = tally.scenario().asked();
        Predicate<Effect> isParameter = effect -> effect.kind() == SimulationResult.Kind.PARAMETER;
        return asked.isEmpty() || asked.stream().anyMatch(isParameter)
                ? tally.scenario().effects()
                : tally.scenario().effects().stream()
                        .filter(isParameter.negate())
                        .toList();
    }

    /** The warning, if any, about experiments in which an effect was set to its null value. */
    Optional<String> warningAtNull(Effect effect) {
        return level(effect).map(this::levelWarning);
    }

    private Optional<String> level(Effect effect) {
        Score score = tally.score(effect);
        return isTooOften(score.rejections(), score.experiments())
                ? Optional.of(share(score.rejections(), score.experiments(), effect))
                : Optional.empty();
    }

    private String levelWarning(String shares) {
        return "The " + percent(alpha)
                + " test does not hold its level for this design: it found an effect that is not there in "
                + shares + ". Its power is overstated too. Use a smaller --alpha, or more "
                + unit.name() + "s.";
    }

    private boolean isTooOften(int errors, int total) {
        return errors > 0
                && BinomialDistribution.of(total, Math.min(1, TOLERATED * alpha))
                                .survivalProbability(errors - 1)
                        < FALSE_ALARM;
    }

    private static String share(int count, int total, Effect effect) {
        return String.format(Locale.ROOT, "%.1f%% of experiments for %s", 100.0 * count / total, effect.label());
    }

    private static String percent(double share) {
        return Digits.rounded(100 * share, 6) + "%";
    }
}
