package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.read.StudyReader;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Restates a problem as someone would who took every run to be equally precise. */
final class RegressionStudy {
    private static final int PROBES = 200;

    private RegressionStudy() {}

    /** The problem's criterion is kept if it is a plain function of M, and otherwise gives way to the default. */
    static WorkingStudy of(Problem problem, StudyReader reader) {
        Problem plain = problem.without("uncertainty", "algorithm", "prior-information");
        WorkingStudy study = reader.read(plain);
        List<Study.Member> members =
                study.models().stream().map(member -> restated(study, member)).toList();
        boolean keepsCriterion = IntStream.range(0, members.size()).allMatch(k -> {
            Study.Member member = members.get(k);
            return member.criterion() instanceof MatrixCriterion
                    && !member.criterion().needsParameters()
                    && member.model()
                            .parameters()
                            .equals(study.models().get(k).model().parameters());
        });
        if (keepsCriterion) {
            return study.withModels(members);
        }
        WorkingStudy usual = reader.read(plain.without("criterion"));
        return usual.withModels(
                usual.models().stream().map(member -> restated(usual, member)).toList());
    }

    private static Study.Member restated(WorkingStudy study, Study.Member member) {
        Model model = member.model().predictive();
        double[] mean = member.prior().mean();
        Space space = study.region().space(model.unit());
        RandomGenerator random = new SplittableRandom(1);
        List<double[]> probes =
                Stream.generate(() -> space.random(random)).limit(PROBES).toList();
        List<double[]> rows = probes.stream()
                .flatMap(unit -> Arrays.stream(Terms.gradients(model, mean, unit)))
                .toList();
        if (study.unit().size() > 1) {
            // The runs of a unit are not independent even in a regression. With no effects they all have
            // the same weight, and the model is the linear one for such units.
            double[] flat = new double[mean.length];
            IntStream.range(0, mean.length)
                    .filter(j -> rows.stream().allMatch(row -> row[j] == 1))
                    .findFirst()
                    .ifPresent(intercept -> flat[intercept] = probes.stream()
                            .mapToDouble(unit -> model.predict(unit, mean, Model.Response.PREDICTOR)[0])
                            .average()
                            .orElseThrow());
            return MemberRecord.of(member).withPrior(Prior.fixed(flat));
        }
        List<Integer> kept = IntStream.range(0, mean.length)
                .filter(j -> model instanceof Univariate || rows.stream().anyMatch(row -> row[j] != 0))
                .boxed()
                .toList();
        return new MemberRecord(
                member.source(),
                member.name(),
                new LeastSquares(model, mean, kept),
                Prior.fixed(kept.stream().mapToDouble(j -> mean[j]).toArray()),
                true,
                member.criterion(),
                member.weight(),
                List.of());
    }
}
