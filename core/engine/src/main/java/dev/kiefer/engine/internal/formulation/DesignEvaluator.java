package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.objective.DrawsObjective;
import dev.kiefer.engine.internal.search.Estimability;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says how good any design is for a study, and why. Thread-safe. */
public final class DesignEvaluator {
    private final WorkingStudy study;
    private final StudyObjectives objectives;
    private final InformativeSpace space;
    private final Scorer scorer;

    DesignEvaluator(WorkingStudy study, StudyObjectives objectives, InformativeSpace space) {
        this.study = study;
        this.objectives = objectives;
        this.space = space;
        scorer = new Scorer(study, objectives, space.workers());
    }

    public Setting setting(int member) {
        return objectives.setting(member);
    }

    /** A design that is spread over the region, and can estimate every model. */
    public Design spread() {
        return space.start();
    }

    /** Refuses a model that is undefined or unbounded somewhere in the region, for any parameters that its prior allows. */
    public void checkRegion() {
        for (int member = 0; member < study.models().size(); member++) {
            objectives.setting(member).checkRegion(study.models().get(member).prior());
        }
    }

    /** Scores a design together with any runs already made; under a continuous prior, on draws that no search saw. */
    public Score score(Design design) {
        return scorer.score(design);
    }

    /** Scores a solution, and refuses a prior under which its value does not settle. */
    public Score score(Design design, double objective) {
        return study.aim().isSampled() ? scorer.requireSettled(scorer.score(design)) : scorer.score(design, objective);
    }

    /** The design's own sensitivity, unless it cannot estimate what the criterion needs. */
    public Optional<Field> sensitivity(Design design) {
        Objective objective = objectives.displayed().sharpenedAt(design);
        return objective.at(design).objective() == Double.NEGATIVE_INFINITY
                ? Optional.empty()
                : Optional.of(objective.at(design, 1e-3).sensitivity());
    }

    /** What the objective has to say about a design, such as its worst case. */
    public List<Finding> findings(Design design) {
        return objectives.displayed().sharpenedAt(design).findings(design);
    }

    /** Where one more unit would help most, best first. For a singular design, where it would mend most. */
    public List<Peak> bestAdditions(Design design) {
        Objective objective = objectives.displayed();
        Field field = sensitivity(design).orElseGet(() -> {
            Design mended = design.mixedWith(space.start(objective), 1e-6);
            return objective.sharpenedAt(mended).at(mended, 1e-3).sensitivity();
        });
        return space.peakFinder(objective.cost())
                .survey(field, design.units(), 0)
                .peaks();
    }

    /** The parameters that a design cannot estimate, together with any runs already made, under any of the models. */
    public List<String> inestimable(Design design) {
        List<double[]> units = new ArrayList<>(
                study.existing().isEmpty()
                        ? List.of()
                        : Design.tally(study.existing()).units());
        IntStream.range(0, design.size())
                .filter(i -> design.weight(i) > 0)
                .mapToObj(design::unit)
                .forEach(units::add);
        return IntStream.range(0, study.models().size())
                .boxed()
                .flatMap(member -> Estimability.inestimable(
                        objectives.setting(member).checked(),
                        PriorPoints.typical(study.models().get(member).prior()).get(0),
                        units)
                        .stream())
                .distinct()
                .toList();
    }

    /** The objective of a design under one model at each draw, together with any runs already made. */
    public double[] objectives(int member, Design design, Sample sample) {
        ModelSetting setting = objectives.setting(member);
        Criterion criterion = objectives.criterion(member);
        boolean plain = study.existing().isEmpty() && !study.aim().allowsSingular();
        return space
                .workers()
                .map((sample.size() + Batch.CAPACITY - 1) / Batch.CAPACITY, part -> {
                    List<double[]> draws = sample.vectors()
                            .subList(part * Batch.CAPACITY, Math.min(sample.size(), (part + 1) * Batch.CAPACITY));
                    Optional<double[]> together = plain && criterion instanceof MatrixCriterion matrix
                            ? new DrawsObjective(setting.checked(), matrix, Sample.uniform(draws)).atEachDraw(design)
                            : Optional.empty();
                    return together.orElseGet(() -> draws.stream()
                            .mapToDouble(draw -> objectives
                                    .completed(criterion.objective(setting, draw), objectives.unitsOf(design))
                                    .sharpenedAt(design)
                                    .at(design)
                                    .objective())
                            .toArray());
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The objective of the locally optimal approximate design of one model. */
    public double localOptimum(int member, double[] parameters, List<Design> hints) {
        return objectives
                .setting(member)
                .optimum(objectives.criterion(member), parameters, hints)
                .objective();
    }
}
