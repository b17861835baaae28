package dev.kiefer.engine.internal.design;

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
import java.util.OptionalDouble;

/** Turns a design into the value that users see. */
final class Scorer {
    private static final int REPLICATES = 16;

    private final Workbench bench;
    private final WorkingStudy study;
    private final Workers workers;

    Scorer(Workbench bench) {
        this.bench = bench;
        study = bench.study();
        workers = bench.workers();
    }

    /** Scores a design together with any runs already made; under a continuous prior, on draws that no search saw. */
    Score score(Design design) {
        if (!bench.isSampled()) {
            Objective objective = bench.unitsOf(design) == bench.newUnits()
                            || study.existing().isEmpty()
                    ? bench.displayed()
                    : bench.objective(bench.priors(), bench.unitsOf(design));
            return score(objective.sharpenedAt(design).at(design).objective());
        }
        double work = bench.setting(0).checked().cost()
                * (design.size() + Math.min(1000, study.existing().size()));
        int draws = bench.isCostly()
                ? bench.sources() < 3 ? 128 : 32
                : (int) Math.max(64, Math.min(2048, Long.highestOneBit((long) (2e8 / work))));
        List<double[]> replicates = workers.map(REPLICATES, replicate -> {
            List<Prior> fresh = bench.fresh(draws, replicate);
            return new double[] {
                bench.objective(fresh, bench.unitsOf(design))
                        .sharpenedAt(design)
                        .at(design)
                        .objective(),
                baseline(fresh)
            };
        });
        double[] objectives = replicates.stream().mapToDouble(pair -> pair[0]).toArray();
        double[] shares = new double[REPLICATES];
        Arrays.fill(shares, 1.0 / REPLICATES);
        double objective = Objective.powerMean(objectives, shares, scale().power());
        double value = scale().value(objective
                - replicates.stream().mapToDouble(pair -> pair[1]).average().orElseThrow());
        double squares = replicates.stream()
                .mapToDouble(pair -> Math.pow(scale().value(pair[0] - pair[1]) - value, 2))
                .sum();
        return new Score(
                objective,
                value,
                Double.isFinite(squares)
                        ? OptionalDouble.of(Math.sqrt(squares / (REPLICATES - 1) / REPLICATES))
                        : OptionalDouble.empty());
    }

    /** The score of an objective that rests on no sample. */
    Score score(double objective) {
        return new Score(objective, scale().value(objective - baseline(bench.priors())), OptionalDouble.empty());
    }

    /** With a list of models, the value is the mean of their objectives. */
    Scale scale() {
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
                        * bench.criterion(member).baseline(bench.setting(member), sample.vector(k));
            }
        }
        return sum;
    }
}
