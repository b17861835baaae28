package dev.kiefer.engine.internal.design;

import dev.kiefer.api.Workers;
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
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says how good any design is for a study, and why. Thread-safe. */
public final class Judge {
    private final Workbench bench;
    private final WorkingStudy study;
    private final Workers workers;

    public Judge(WorkingStudy study, Workers workers) {
        this(new Workbench(study, workers));
    }

    Judge(Workbench bench) {
        this.bench = bench;
        study = bench.study();
        workers = bench.workers();
    }

    public Setting setting(int member) {
        return bench.setting(member);
    }

    /** Refuses a model that is undefined or unbounded somewhere in the region, for any parameters that its prior allows. */
    public void checkRegion() {
        bench.checkRegion();
    }

    /** Scores a design together with any runs already made; under a continuous prior, on draws that no search saw. */
    public Score score(Design design) {
        return new Scorer(bench).score(design);
    }

    /** The design's own sensitivity, unless it cannot estimate what the criterion needs. */
    public Optional<Field> sensitivity(Design design) {
        Objective objective = bench.displayed().sharpenedAt(design);
        return objective.at(design).objective() == Double.NEGATIVE_INFINITY
                ? Optional.empty()
                : Optional.of(objective.at(design, 1e-3).sensitivity());
    }

    /** What the objective has to say about a design, such as its worst case. */
    public List<Finding> findings(Design design) {
        return bench.displayed().sharpenedAt(design).findings(design);
    }

    /** Where one more unit would help most, best first. For a singular design, where it would mend most. */
    public List<Peak> bestAdditions(Design design) {
        Objective objective = bench.displayed();
        Field field = sensitivity(design).orElseGet(() -> {
            Design mended = design.mixedWith(Solver.start(bench.ground(), objective), 1e-6);
            return objective.sharpenedAt(mended).at(mended, 1e-3).sensitivity();
        });
        return bench.ground()
                .explorer(objective.cost())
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
                        bench.setting(member).checked(),
                        PriorPoints.typical(bench.prior(member)).get(0),
                        units)
                        .stream())
                .distinct()
                .toList();
    }

    /** The objective of a design under one model at each draw, together with any runs already made. */
    public double[] objectives(int member, Design design, Sample sample) {
        ModelSetting setting = bench.setting(member);
        Criterion criterion = bench.criterion(member);
        boolean plain = study.existing().isEmpty() && !bench.allowsSingular();
        return workers
                .map((sample.size() + Batch.CAPACITY - 1) / Batch.CAPACITY, part -> {
                    List<double[]> draws = sample.vectors()
                            .subList(part * Batch.CAPACITY, Math.min(sample.size(), (part + 1) * Batch.CAPACITY));
                    Optional<double[]> together = plain && criterion instanceof MatrixCriterion matrix
                            ? new DrawsObjective(setting.checked(), matrix, Sample.uniform(draws)).atEachDraw(design)
                            : Optional.empty();
                    return together.orElseGet(() -> draws.stream()
                            .mapToDouble(
                                    draw -> bench.completed(criterion.objective(setting, draw), bench.unitsOf(design))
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
        return bench.setting(member)
                .optimum(bench.criterion(member), parameters, hints)
                .objective();
    }
}
