package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.formulation.DesignEvaluator;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.formulation.Score;
import dev.kiefer.engine.internal.formulation.StudyRules;
import dev.kiefer.engine.internal.result.ScoredRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A design with its evaluator.
 *
 * @param study the problem, for as many new runs as the design has if that affects its information
 * @param resized in that case, the same proportions with the problem's number of runs
 */
record AssessedDesign(
        Plan plan,
        Design design,
        WorkingStudy study,
        DesignEvaluator evaluator,
        Score score,
        Optional<AssessedDesign> resized) {
    /** The standard errors under a prior are medians over this many draws. */
    private static final int DRAWS = 201;

    /** {@code shared} judges the study as it was stated. */
    static AssessedDesign of(
            Plan plan,
            Design design,
            WorkingStudy stated,
            DesignEvaluator shared,
            Formulator formulator,
            Workers workers) {
        boolean sized = design.isExact() && (!stated.existing().isEmpty() || stated.priorInformation());
        int runs = sized ? stated.unit().runsIn(design.total()) : 0;
        if (!sized || stated.runs().equals(OptionalInt.of(runs))) {
            return new AssessedDesign(plan, design, stated, shared, shared.score(design), Optional.empty());
        }
        WorkingStudy own = stated.with(stated.budget().withCount(runs));
        DesignEvaluator evaluator = formulator.evaluator(own, workers);
        return new AssessedDesign(
                plan,
                design,
                own,
                evaluator,
                evaluator.score(design),
                stated.hasFreeRuns()
                        ? Optional.empty()
                        : Optional.of(
                                of(plan, design.withWeights(design.weights()), stated, shared, formulator, workers)));
    }

    /** What to compare: a smaller design would otherwise seem better, run for run, for leaning more on what is already known. */
    AssessedDesign comparable() {
        return resized.orElse(this);
    }

    boolean isUseless() {
        return score.objective() == Double.NEGATIVE_INFINITY;
    }

    /** The design's own runs if it is exact, or else the problem's. */
    OptionalInt runs() {
        return design.isExact() ? OptionalInt.of(study.unit().runsIn(design)) : study.runs();
    }

    /** Such as the worst parameters, the closest rival or the efficiency under each part of the criterion. */
    List<Finding> findings() {
        if (isUseless()) {
            return List.of();
        }
        Study.Member member = study.first();
        boolean local = study.models().size() == 1 && member.prior().isFixed();
        return local
                ? member.criterion()
                        .findings(evaluator.setting(0), member.prior().mean(), whole(runs().orElse(1)))
                : evaluator.findings(design);
    }

    private double units(int runs) {
        return (design.isExact() ? design.total() : runs / runsPerUnit())
                + study.existing().size();
    }

    /** The runs that an average unit of the design uses up. */
    double runsPerUnit() {
        UnitShape shape = study.unit();
        return shape.runsPerUnit()
                - IntStream.range(0, design.size())
                        .mapToDouble(i -> design.weight(i) * (shape.size() - shape.sizeOf(design.unit(i))))
                        .sum();
    }

    /** The design with the runs already made. */
    private Design whole(int runs) {
        return study.budget().withMade(design, units(runs) - study.existing().size());
    }

    /** The exponential of the difference of the objectives; zero if this design cannot estimate what the criterion needs. */
    double efficiencyAgainst(AssessedDesign rival) {
        return isUseless()
                ? 0
                : Math.exp(comparable().score().objective()
                        - rival.comparable().score().objective());
    }

    Assessment.Scored scored(
            int runs, AssessedDesign rival, Optional<Assessment.Distribution> distribution, RandomGenerator random) {
        double units = units(runs);
        Design whole = whole(runs);
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int k = 0; k < study.models().size(); k++) {
            Study.Member member = study.models().get(k);
            Setting setting = evaluator.setting(k);
            List<double[]> variances = Stream.generate(() -> member.prior().draw(random))
                    .limit(member.prior().isFixed() ? 1 : DRAWS)
                    .map(parameters -> setting.information(whole, parameters)
                            .map(AssessedDesign::diagonalOfInverse)
                            .orElseGet(() -> infinite(parameters.length)))
                    .toList();
            List<String> names = member.model().parameters();
            for (int j = 0; j < names.size(); j++) {
                int column = j;
                double median = variances.stream()
                        .mapToDouble(row -> row[column])
                        .sorted()
                        .toArray()[variances.size() / 2];
                if (Double.isFinite(median)) {
                    // Var θ̂ = M⁻¹/n, for n units in all.
                    errors.put(
                            (study.models().size() > 1 ? "model " + (k + 1) + ": " : "") + names.get(j),
                            Math.sqrt(median / units));
                }
            }
        }
        return new ScoredRecord(
                plan,
                design,
                efficiencyAgainst(rival),
                evaluator.sensitivity(design),
                distribution,
                Stream.concat(
                                findings().stream(),
                                Versions.of(study, plan, design).flatMap(versions -> versions.likeness(study)).stream())
                        .toList(),
                StudyRules.statuses(study, design),
                score.value(),
                score.valueError(),
                runs,
                Collections.unmodifiableMap(errors),
                evaluator.inestimable(design));
    }

    private static double[] diagonalOfInverse(Information information) {
        double[][] inverse = information.inverse();
        return IntStream.range(0, inverse.length)
                .mapToDouble(j -> inverse[j][j])
                .toArray();
    }

    private static double[] infinite(int size) {
        return DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(size).toArray();
    }
}
