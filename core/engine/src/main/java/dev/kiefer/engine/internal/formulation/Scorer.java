package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns a design into the value that users see. */
final class Scorer {
    /** Independent samples of the prior: enough for their spread to give a standard error. */
    private static final int REPLICATES = 16;

    private static final int FEWEST_REPLICATES = 4;

    /** The multiplications that one replicate may take, about a tenth of a second's worth, within these limits on its draws. */
    private static final double REPLICATE_WORK = 2e8;

    private static final int FEWEST_DRAWS = 64;
    private static final int MOST_DRAWS = 2048;

    /** The draws of a replicate after the time is up, if each takes a search. */
    private static final int HURRIED_DRAWS = 8;

    /** Runs already made repeat their settings, so no more than this many count towards the work. */
    private static final int MOST_MADE = 1000;

    /** A prior mean whose standard error is above this share of it is ruled by a few draws, as an infinite one would be. */
    private static final double UNSETTLED = 0.3;

    private final WorkingStudy study;
    private final StudyObjectives objectives;
    private final Workers workers;

    Scorer(WorkingStudy study, StudyObjectives objectives, Workers workers) {
        this.study = study;
        this.objectives = objectives;
        this.workers = workers;
    }

    /** Scores a design together with any runs already made; under a continuous prior, on draws that no search saw. */
    Score score(Design design) {
        if (!study.aim().isSampled()) {
            Objective objective = objectives.unitsOf(design) == study.amount()
                            || study.existing().isEmpty()
                    ? objectives.displayed()
                    : objectives.on(study.aim().priors(), objectives.unitsOf(design));
            return score(design, objective.sharpenedAt(design).at(design).objective());
        }
        int draws = draws(design);
        List<double[]> replicates = workers.map(REPLICATES, replicate -> replicate(design, replicate, draws)).stream()
                .flatMap(Optional::stream)
                .toList();
        int count = replicates.size();
        double[] values = replicates.stream().mapToDouble(pair -> pair[0]).toArray();
        double[] shares = new double[count];
        Arrays.fill(shares, 1.0 / count);
        double objective = Objective.powerMean(values, shares, scale().power());
        double value = scale().value(objective
                - replicates.stream().mapToDouble(pair -> pair[1]).average().orElseThrow());
        double squares = replicates.stream()
                .mapToDouble(pair -> Math.pow(scale().value(pair[0] - pair[1]) - value, 2))
                .sum();
        return new Score(
                objective,
                value,
                Double.isFinite(squares)
                        ? OptionalDouble.of(Math.sqrt(squares / (count - 1) / count))
                        : OptionalDouble.empty());
    }

    /** The objective and its baseline on one sample. A job that is out of time takes fewer and smaller ones, and has a larger error. */
    private Optional<double[]> replicate(Design design, int replicate, int draws) {
        if (replicate >= FEWEST_REPLICATES && workers.overdue()) {
            return Optional.empty();
        }
        int affordable = study.aim().isCostly() ? HURRIED_DRAWS : FEWEST_DRAWS;
        List<Prior> fresh = objectives.rules().fresh(workers.stopped() ? affordable : draws, replicate);
        Objective objective = objectives.on(fresh, objectives.unitsOf(design));
        return Optional.of(
                new double[] {objective.sharpenedAt(design).at(design).objective() + size(design), baseline(fresh)});
    }

    private int draws(Design design) {
        if (study.aim().isCostly()) {
            // Each draw takes a search of its own. In few dimensions, more of them soon pay in accuracy.
            return study.aim().sources() < 3 ? 2 * FEWEST_DRAWS : FEWEST_DRAWS / 2;
        }
        double work = objectives.modelCost()
                * (design.size() + Math.min(MOST_MADE, study.existing().size()));
        return (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, Long.highestOneBit((long) (REPLICATE_WORK / work))));
    }

    Score requireSettled(Score score) {
        // A logarithm may be near zero, and is unsettled only if it is uncertain by a good part of one.
        double size = scale().power() == 0
                ? Math.max(study.first().model().parameters().size(), Math.abs(score.value()))
                : score.value();
        boolean isUnsettled = score.valueError().orElse(scale().power() == 0 ? 0 : size) > UNSETTLED * size;
        if (!Double.isFinite(score.value()) || (isUnsettled && !workers.stopped())) {
            throw new InputException(
                    InputException.Kind.UNBOUNDED,
                    study.models().size() > 1
                            ? study.location("models")
                            : study.first().source().location(),
                    "the prior mean of the criterion " + study.criterionName()
                            + " is not finite: a few extreme parameter values, at which the runs tell next to nothing, outweigh all the rest",
                    "Use a prior with lighter tails, such as uniform or truncated-normal, or a criterion on a logarithmic scale, such as D.");
        }
        return score;
    }

    /** The score of an objective that rests on no sample. */
    Score score(Design design, double perUnit) {
        double objective = perUnit + size(design);
        return new Score(
                objective, scale().value(objective - baseline(study.aim().priors())), OptionalDouble.empty());
    }

    /** If the number of runs is free, a design is judged by its total information, and not by that of an average unit. */
    private double size(Design design) {
        return study.hasFreeRuns()
                ? Math.log(Math.max(
                        1, objectives.unitsOf(design) + study.existing().size()))
                : 0;
    }

    /** With a list of models, the value is the mean of their objectives. */
    private Scale scale() {
        return study.source().find("models").isPresent()
                ? Scale.logarithmic(1)
                : study.uncertainty().scale(study.first().criterion());
    }

    private double baseline(List<Prior> priors) {
        double sum = 0;
        for (int member = 0;
                member < study.models().size() && study.uncertainty().averages();
                member++) {
            Sample sample = priors.get(member).points().orElseThrow();
            Study.Member model = study.models().get(member);
            for (int k = 0; k < sample.size(); k++) {
                sum += model.weight()
                        * sample.weight(k)
                        * objectives.criterion(member).baseline(objectives.setting(member), sample.vector(k));
            }
        }
        return sum;
    }
}
