package dev.kiefer.engine.internal.next;

import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.UnitSizes;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Finds where the outcome changes, when the guess was wrong about that. As in Neyer's sensitivity test, it strides outwards
 * until both outcomes are seen, and then halves the gap between them. Distances are those of a {@link Ruler}.
 */
final class OutcomeSearch {
    /** The runs, and a sentence that says why they were chosen. */
    record Step(Design design, String reason) {}

    /** Results that are all alike cast doubt on a guess that gave them a chance below this. */
    private static final double UNLIKELY = 0.1;

    /** Runs chosen for a rare outcome are slow to cast doubt, so after this many the search starts anyway. */
    private static final int PATIENCE = 4;

    /** The draws of a continuous prior on which that chance is taken. */
    private static final int DRAWS = 256;

    /** An optimal design stays within this many standard deviations of its median, so a change beyond them refutes it. */
    private static final double MISSED = 2;

    /** A gap of fewer standard deviations is no wider than an optimal design, which takes over from there. */
    private static final double NARROW = 3;

    /** What one such trial does to the slope: the standard deviation falls to four fifths. */
    private static final double STEEPER = 1.25;

    /** The curve is never made so steep that the nearest runs are more standard deviations apart than this. */
    private static final double WIDEST_SPAN = 6;

    /** The shares of the way from the guess to the estimates that are tried. */
    private static final double[] TURNS = {1.0 / 64, 1.0 / 32, 1.0 / 16, 1.0 / 8, 1.0 / 4, 1.0 / 2, 1};

    /** One batch goes at most this many times as far as the runs before it. */
    private static final double REACH = 1024;

    /** A larger batch repeats its settings. */
    private static final int MOST_SETTINGS = 16;

    private final WorkingStudy study;
    private final Study.Member member;
    private final Outcomes outcomes;
    private final Probe probe;
    private final Ruler ruler;
    private final Optional<Outcomes.Gap> gap;

    /** The study holds the runs made. */
    OutcomeSearch(WorkingStudy study, Study.Member member, Outcomes outcomes) {
        this.study = study;
        this.member = member;
        this.outcomes = outcomes;
        probe = new Probe(study, outcomes.points());
        ruler = Ruler.of(outcomes.model(), member.prior().mean(), probe);
        gap = member.hasParameters() ? outcomes.gap(ruler) : Optional.empty();
    }

    /** Whether the outcome changes far from where the guess expected. */
    boolean hasMissed() {
        return gap.filter(found -> found.below() > MISSED || found.above() < -MISSED)
                .isPresent();
    }

    /** Whether the guess, once it is moved, has no result on the wrong side of its median. */
    boolean partsTheOutcomes() {
        return gap.filter(found -> found.isClean() && found.isRising()).isPresent();
    }

    /** The guess, moved to where the outcome changes. Empty if it slopes the wrong way. */
    Optional<double[]> movedGuess() {
        List<double[]> points = Stream.concat(outcomes.points().stream(), probe.spread().stream())
                .toList();
        return gap.filter(Outcomes.Gap::isRising)
                .map(found -> ruler.movedTo(found.middle(), found.isClean() ? steepness(found) : 1, points));
    }

    /**
     * For a linear model whose results are separated in a way that the guess does not foresee: the guess, turned towards Firth's
     * estimates only as far as it must be to part the outcomes.
     */
    double[] turnedTowards(double[] estimates) {
        double[] steep = steepened(estimates);
        double[] guess = movedGuess().orElse(steep);
        for (double share : TURNS) {
            double[] turned = new double[steep.length];
            Arrays.setAll(turned, j -> (1 - share) * guess[j] + share * steep[j]);
            Ruler own = new PredictorRuler(outcomes.model(), turned);
            Optional<Outcomes.Gap> parted = outcomes.gap(own).filter(found -> found.isClean() && found.isRising());
            if (parted.isPresent()) {
                return own.movedTo(parted.get().middle(), 1, probe.spread());
            }
        }
        return steep;
    }

    /** Some estimates, with their median where it is, but at least as steep over the region as the guess. */
    private double[] steepened(double[] estimates) {
        List<double[]> points = probe.spread();
        Ruler fitted = new PredictorRuler(outcomes.model(), estimates);
        double ratio = extent(ruler.at(points)) / extent(fitted.at(points));
        return ratio > 1 && Double.isFinite(ratio) ? fitted.movedTo(0, ratio, points) : estimates;
    }

    private static double extent(double[] readings) {
        DoubleSummaryStatistics finite =
                Arrays.stream(readings).filter(Double::isFinite).summaryStatistics();
        return finite.getMax() - finite.getMin();
    }

    /** Each trial near the gap that brings no overlap of the outcomes suggests a steeper curve. With more parameters, more are needed. */
    private double steepness(Outcomes.Gap found) {
        int parameters = member.model().parameters().size();
        double trials = outcomes.trialsWhere(point -> Math.abs(ruler.at(point) - found.middle()) < MISSED);
        return Math.max(
                1, Math.min(Math.pow(STEEPER, 2 * (trials - parameters) / parameters), WIDEST_SPAN / found.span()));
    }

    /** Runs within a wide gap between the outcomes, far from where the guess expected it. */
    Optional<Step> narrow() {
        return gap.filter(found -> hasMissed() && found.isClean() && found.above() - found.below() > NARROW)
                .flatMap(found -> batch((index, count, isFree) -> probe.nearest(
                        ruler,
                        found.below() + (found.above() - found.below()) * (index + 1) / (count + 1),
                        isFree.and(unit -> isBetween(probe.average(ruler, unit), found)))))
                .map(
                        design -> new Step(
                                design,
                                "The outcome changes far from where the problem expected, somewhere in a wide gap between the runs. The next runs divide that gap."));
    }

    private static boolean isBetween(double reading, Outcomes.Gap gap) {
        return reading > gap.below() + 1e-6 && reading < gap.above() - 1e-6;
    }

    /** Runs in search of the outcome that has not been seen, unless it is too soon to doubt the guess or prior. */
    Optional<Step> stride(RandomGenerator random) {
        if (!member.hasParameters()) {
            return batch((index, count, isFree) -> probe.farthest(isFree))
                    .map(
                            design -> new Step(
                                    design,
                                    outcomes.describe()
                                            + ", and the problem has no parameters to say which way to go. The next runs are as far as possible from those made."));
        }
        Field outwards = Field.sum(List.of(ruler), new double[] {outcomes.missing()}, 0);
        double frontier = Arrays.stream(outwards.at(outcomes.points()))
                .filter(reading -> !Double.isNaN(reading))
                .max()
                .orElse(0);
        double limit = REACH * (Math.max(0, Math.min(frontier, Space.FAR)) + 1);
        double end = probe.nearest(outwards, limit, unit -> true)
                .map(unit -> probe.average(outwards, unit))
                .orElse(frontier);
        boolean hasRoom = end > frontier + 1e-3;
        boolean isEarly = study.existing().size() < Math.max(PATIENCE, study.newUnits());
        if ((isEarly || !hasRoom) && outcomes.chance(sample(random)) > UNLIKELY) {
            return Optional.empty();
        }
        if (hasRoom) {
            return outwards(outwards, frontier, end);
        }
        // A search that may never end must not take every run from another response.
        boolean isOnlyResponse = study.models().stream()
                .allMatch(other ->
                        other.model().responseColumns().equals(member.model().responseColumns()));
        return isOnlyResponse ? atEnd(outwards, end) : Optional.empty();
    }

    private Sample sample(RandomGenerator random) {
        return member.prior()
                .points()
                .orElseGet(() ->
                        Sample.uniform(Stream.generate(() -> member.prior().draw(random))
                                .limit(DRAWS)
                                .toList()));
    }

    /** Each stride doubles the distance from one standard deviation before the median. Near the end they share what is left. */
    private Optional<Step> outwards(Field outwards, double frontier, double end) {
        double[] reached = {frontier};
        return batch((index, count, isFree) -> {
                    double from = Math.max(0, reached[0]) + 1;
                    double ratio = Math.min(2, Math.pow((Math.max(0, end) + 1) / from, 1.0 / (count - index)));
                    Optional<double[]> unit = probe.nearest(
                                    outwards,
                                    from * ratio - 1,
                                    isFree.and(each -> probe.average(outwards, each) > reached[0] + 1e-6))
                            .or(() -> probe.nearest(outwards, end, isFree));
                    unit.ifPresent(chosen -> reached[0] = probe.average(outwards, chosen));
                    return unit;
                })
                .map(design -> new Step(
                        design,
                        outcomes.describe()
                                + ", so the next runs stride outwards, further each time, until that changes."));
    }

    /** The outcome may be rare even at the end, or the guess may point the wrong way, so the runs try each in turn. */
    private Optional<Step> atEnd(Field outwards, double end) {
        return batch((index, count, isFree) -> (study.existing().size() + index) % 2 == 0
                        ? probe.farthest(isFree)
                        : probe.nearest(outwards, end, isFree))
                .map(
                        design -> new Step(
                                design,
                                outcomes.describe()
                                        + ", even at the end of the region where the problem most expects a change. Widen the ranges, or check the signs of the parameters. Meanwhile the runs try that end again, and settings far from those made."));
    }

    private interface Chooser {
        /** One of so many settings, among the units that may still be used. */
        Optional<double[]> choose(int index, int count, Predicate<double[]> isFree);
    }

    private Optional<Design> batch(Chooser chooser) {
        int units = study.newUnits();
        int count = Math.max(Math.min(units, MOST_SETTINGS), (units - 1) / study.maxReplicates() + 1);
        Map<double[], Integer> uses = new TreeMap<>(Arrays::compare);
        study.existing().forEach(unit -> uses.merge(unit, 1, Integer::sum));
        List<double[]> chosen = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int copies = (units + index) / count;
            Optional<double[]> unit =
                    chooser.choose(index, count, each -> uses.getOrDefault(each, 0) <= study.maxReplicates() - copies);
            if (unit.isEmpty()) {
                return Optional.empty();
            }
            probe.take(unit.get());
            uses.merge(unit.get(), copies, Integer::sum);
            chosen.addAll(Collections.nCopies(copies, unit.get()));
        }
        return Optional.of(UnitSizes.cut(chosen, study.unit()));
    }
}
