package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.fit.Wald;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Says where simulated tests and intervals err more often than their level allows. An interval misses the truth just
 * when a test of the true value rejects, so a term that is not zero is judged by its coverage.
 */
final class LevelCheck {
    /** A test may err this many times as often as it claims, 6% for 5%, since no approximate one does much better. */
    private static final double TOLERATED = 1.2;

    /** The most chance of a warning about a test that errs just as often as is tolerated. */
    private static final double FALSE_ALARM = 0.01;

    private final Study.Member member;
    private final List<String> names;
    private final double alpha;

    LevelCheck(Study.Member member, double alpha) {
        this.member = member;
        this.alpha = alpha;
        names = member.model().parameters();
    }

    /** The warnings about experiments that were drawn from the model as it is stated. */
    List<String> warnings(Tally tally) {
        List<String> untestable = new ArrayList<>();
        List<String> levels = new ArrayList<>();
        List<String> coverages = new ArrayList<>();
        Prior prior = member.prior();
        double[] mean = prior.mean();
        double[][] covariance = prior.covariance();
        for (int j = 0; j < names.size(); j++) {
            if (tally.isUntestable(j)) {
                untestable.add(names.get(j));
            } else if (mean[j] == 0 && covariance[j][j] == 0) {
                level(tally, j).ifPresent(levels::add);
            } else if (isTooOften(tally.misses(j), tally.fits())) {
                coverages.add(share(tally.fits() - tally.misses(j), tally.fits(), j));
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!untestable.isEmpty()) {
            warnings.add(Wald.tooFew(member.model().unit(), untestable));
        }
        if (!levels.isEmpty()) {
            warnings.add(levelWarning(String.join(", ", levels)));
        }
        if (!coverages.isEmpty()) {
            warnings.add("The " + percent(1 - alpha)
                    + " intervals are too narrow for this design: they held the true value in only "
                    + String.join(", ", coverages)
                    + ". The tests may reject too readily as well. More "
                    + member.model().unit().name() + "s usually mend this.");
        }
        return warnings;
    }

    /** The warning, if any, about experiments in which a term was set to zero. */
    Optional<String> warningAtZero(Tally tally, int term) {
        return level(tally, term).map(this::levelWarning);
    }

    private Optional<String> level(Tally tally, int term) {
        return isTooOften(tally.rejections(term), tally.experiments())
                ? Optional.of(share(tally.rejections(term), tally.experiments(), term))
                : Optional.empty();
    }

    private String levelWarning(String shares) {
        return "The " + percent(alpha) + " test does not hold its level for this design: it found an effect of zero in "
                + shares + ". Its power is overstated too. Use a smaller --alpha, or more "
                + member.model().unit().name() + "s.";
    }

    private boolean isTooOften(int errors, int total) {
        return errors > 0
                && BinomialDistribution.of(total, Math.min(1, TOLERATED * alpha))
                                .survivalProbability(errors - 1)
                        < FALSE_ALARM;
    }

    private String share(int count, int total, int term) {
        return String.format(Locale.ROOT, "%.1f%% of experiments for %s", 100.0 * count / total, names.get(term));
    }

    private static String percent(double share) {
        return Digits.rounded(100 * share, 6) + "%";
    }
}
