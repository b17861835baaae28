package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.objective.AugmentedObjective;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.objective.DrawsObjective;
import dev.kiefer.engine.internal.objective.RegularisedObjective;
import dev.kiefer.engine.internal.region.Regions;
import dev.kiefer.engine.internal.search.Terrain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds the objectives of a study, and scores any design by them. Thread-safe. */
public final class Judge {
    private static final int REPLICATES = 16;
    private static final long RULE_STREAMS = 1L << 40;
    private static final long FRESH_STREAMS = 2L << 40;

    /** The rule on which a design's sensitivity is shown. */
    private static final int DISPLAY_DRAWS = 1024;

    private final Study study;
    private final Workers workers;
    private final Terrain terrain;
    private final Algorithms algorithms;
    private final List<ModelSetting> settings;
    private final List<Criterion> criteria;
    private final Ground ground;
    private final Lazy<Objective> displayed;

    public Judge(Study study, Workers workers) {
        this.study = study;
        this.workers = workers;
        terrain = new Terrain(Regions.space(study.region(), study.unit()));
        algorithms = new Algorithms(
                study.algorithm(),
                study.installed(),
                study.location(study.algorithm().isPresent() ? "algorithm" : "runs"));
        settings = study.models().stream()
                .map(member -> new ModelSetting(
                        new CheckedModel(
                                member.model(),
                                study.region(),
                                priorRows(member),
                                member.source().location()),
                        terrain,
                        algorithms.automatic(),
                        workers))
                .toList();
        criteria = IntStream.range(0, settings.size())
                .mapToObj(member -> study.models().get(member).criterion().under(settings.get(member), prior(member)))
                .toList();
        List<Ground.Case> cases = new ArrayList<>();
        for (int member = 0; member < settings.size(); member++) {
            for (double[] parameters :
                    PriorPoints.typical(study.models().get(member).prior())) {
                cases.add(new Ground.Case(settings.get(member).checked(), parameters));
            }
        }
        ground = new Ground(terrain, cases, allowsSingular(), workers);
        displayed = new Lazy<>(() -> objective(isCostly() ? DISPLAY_DRAWS / 16 : DISPLAY_DRAWS));
    }

    /** The rows whose outer products sum to the prior's precision, divided by the number of units. */
    private List<double[]> priorRows(Study.Member member) {
        if (!study.priorInformation()) {
            return List.of();
        }
        double[][] root = Matrices.cholesky(member.prior().covariance())
                .orElseThrow(() -> new InputException(
                        InputException.Kind.INVALID,
                        study.location("prior-information"),
                        "prior-information needs the inverse of the prior's covariance, which is singular",
                        "Give every parameter a prior with some spread, or remove prior-information."));
        return List.of(Matrices.times(
                1 / Math.sqrt(Math.max(1, newUnits() + study.existing().size())),
                Information.ofRoot(root, 0).whitener()));
    }

    int newUnits() {
        return study.runs().orElse(0) / study.unit().runsPerUnit();
    }

    public Setting setting(int member) {
        return settings.get(member);
    }

    Ground ground() {
        return ground;
    }

    Algorithms algorithms() {
        return algorithms;
    }

    boolean allowsSingular() {
        return study.models().stream().anyMatch(member -> member.criterion().allowsSingular());
    }

    boolean isCostly() {
        return study.models().stream()
                .anyMatch(member -> member.criterion().isCostly() || !(member.criterion() instanceof MatrixCriterion));
    }

    /** The most independent random numbers behind any model's prior. */
    int sources() {
        return study.models().stream()
                .mapToInt(member -> member.prior().sources().size())
                .max()
                .orElse(0);
    }

    /** Whether the objective averages over a continuous prior, and so rests on a sample. */
    boolean isSampled() {
        return sources() > 0 && study.uncertainty().value().averages();
    }

    /** Refuses a model that is undefined or unbounded somewhere in the region, for any parameters that its prior allows. */
    public void checkRegion() {
        for (int member = 0; member < settings.size(); member++) {
            RegionCheck check = new RegionCheck(settings.get(member).checked(), terrain, workers);
            List<double[]> vectors =
                    PriorPoints.extreme(study.models().get(member).prior());
            workers.map(vectors.size(), k -> {
                check.run(vectors.get(k));
                return k;
            });
        }
    }

    /** The objective of the new units, with each continuous prior replaced by a rule of about this size. */
    Objective objective(int draws) {
        return objective(
                priors(member -> study.integration()
                        .orElseThrow()
                        .rule(prior(member), draws, workers.random(RULE_STREAMS + 1024L * draws + member))),
                newUnits());
    }

    /** The objective of the new units on one replicate of the draws that no search sees. */
    Objective freshObjective(int draws, int replicate) {
        return objective(fresh(draws, replicate), newUnits());
    }

    private List<Prior> fresh(int draws, int replicate) {
        return priors(member -> study.integration()
                .orElseThrow()
                .draws(prior(member), draws, workers.random(FRESH_STREAMS + 1024L * replicate + member)));
    }

    private Prior prior(int member) {
        return study.models().get(member).prior();
    }

    private List<Prior> priors() {
        return study.models().stream().map(Study.Member::prior).toList();
    }

    private List<Prior> priors(IntFunction<Sample> sample) {
        return IntStream.range(0, settings.size())
                .mapToObj(member -> isSampled() && prior(member).points().isEmpty()
                        ? Prior.of(sample.apply(member))
                        : prior(member))
                .toList();
    }

    private Objective objective(List<Prior> priors, int newUnits) {
        List<Objective> parts = IntStream.range(0, settings.size())
                .mapToObj(member -> objective(member, priors.get(member)))
                .toList();
        return completed(
                Objective.mean(
                        parts,
                        study.models().stream()
                                .mapToDouble(Study.Member::weight)
                                .toArray(),
                        0),
                newUnits);
    }

    private Objective objective(int member, Prior prior) {
        try {
            return study.uncertainty().value().objective(settings.get(member), criteria.get(member), prior);
        } catch (InputException e) {
            throw e.orAt(study.location("uncertainty"));
        }
    }

    /** An objective with the units already made, and defined at the singular designs that the criterion allows. */
    private Objective completed(Objective plain, int newUnits) {
        int made = study.existing().size();
        Objective whole = made == 0
                ? plain
                : new AugmentedObjective(
                        plain, Design.tally(study.existing()), made / (double) (made + Math.max(1, newUnits)));
        return allowsSingular() ? new RegularisedObjective(whole, ground.start()) : whole;
    }

    private int unitsOf(Design design) {
        return design.isExact() ? design.total() : newUnits();
    }

    /** Scores a design together with any runs already made; under a continuous prior, on draws that no search saw. */
    public Score score(Design design) {
        if (!isSampled()) {
            Objective objective =
                    unitsOf(design) == newUnits() || study.existing().isEmpty()
                            ? displayed.get()
                            : objective(priors(), unitsOf(design));
            return score(objective.sharpenedAt(design).at(design).objective());
        }
        double work = settings.get(0).checked().cost()
                * (design.size() + Math.min(1000, study.existing().size()));
        int draws = isCostly()
                ? sources() < 3 ? 64 : 32
                : (int) Math.max(64, Math.min(2048, Long.highestOneBit((long) (2e8 / work))));
        List<double[]> replicates = workers.map(REPLICATES, replicate -> {
            List<Prior> fresh = fresh(draws, replicate);
            return new double[] {
                objective(fresh, unitsOf(design)).sharpenedAt(design).at(design).objective(), baseline(fresh)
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
        return new Score(objective, scale().value(objective - baseline(priors())), OptionalDouble.empty());
    }

    /** With a list of models, the value is the mean of their objectives. */
    Scale scale() {
        return study.source().find("models").isPresent()
                ? Scale.logarithmic(1)
                : study.uncertainty().value().scale(study.first().criterion());
    }

    private double baseline(List<Prior> priors) {
        double sum = 0;
        for (int member = 0;
                member < settings.size() && study.uncertainty().value().averages();
                member++) {
            Sample sample = priors.get(member).points().orElseThrow();
            Study.Member model = study.models().get(member);
            for (int k = 0; k < sample.size(); k++) {
                sum += model.weight()
                        * sample.weight(k)
                        * criteria.get(member).baseline(settings.get(member), sample.vector(k));
            }
        }
        return sum;
    }

    /** The design's own sensitivity, unless it cannot estimate what the criterion needs. */
    public Optional<Field> sensitivity(Design design) {
        Objective objective = displayed.get().sharpenedAt(design);
        return objective.at(design).objective() == Double.NEGATIVE_INFINITY
                ? Optional.empty()
                : Optional.of(objective.at(design, 1e-3).sensitivity());
    }

    /** What the objective has to say about a design, such as its worst case. */
    public List<Finding> findings(Design design) {
        return displayed.get().sharpenedAt(design).findings(design);
    }

    /** Where one more unit would help most, best first. For a singular design, where it would mend most. */
    public List<Peak> bestAdditions(Design design) {
        Objective objective = displayed.get();
        Field field = sensitivity(design).orElseGet(() -> {
            Design mended = design.mixedWith(Solver.start(ground, objective), 1e-6);
            return objective.sharpenedAt(mended).at(mended, 1e-3).sensitivity();
        });
        return ground.explorer(objective.cost())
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
        return IntStream.range(0, settings.size())
                .boxed()
                .flatMap(member -> Estimability.aliases(
                        settings.get(member).checked(),
                        PriorPoints.typical(prior(member)).get(0),
                        units)
                        .keySet()
                        .stream())
                .distinct()
                .toList();
    }

    /** The objective of a design under one model at each draw, together with any runs already made. */
    public double[] objectives(int member, Design design, Sample sample) {
        ModelSetting setting = settings.get(member);
        Criterion criterion = criteria.get(member);
        boolean plain = study.existing().isEmpty() && !allowsSingular();
        return workers
                .map((sample.size() + Batch.CAPACITY - 1) / Batch.CAPACITY, part -> {
                    List<double[]> draws = sample.vectors()
                            .subList(part * Batch.CAPACITY, Math.min(sample.size(), (part + 1) * Batch.CAPACITY));
                    Optional<double[]> together = plain && criterion instanceof MatrixCriterion matrix
                            ? new DrawsObjective(setting.checked(), matrix, Sample.uniform(draws)).atEachDraw(design)
                            : Optional.empty();
                    return together.orElseGet(() -> draws.stream()
                            .mapToDouble(draw -> completed(criterion.objective(setting, draw), unitsOf(design))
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
        return settings.get(member)
                .optimum(criteria.get(member), parameters, hints)
                .objective();
    }

    /** A judge of one model alone. */
    Judge alone(int member) {
        Study.Member model = study.models().get(member);
        return new Judge(
                study.withModels(List.of(new Study.Member(
                        model.source(), model.model(), model.prior(), model.hasParameters(), model.criterion(), 1))),
                workers);
    }

    Objective displayed() {
        return displayed.get();
    }

    Optional<Task.Parts> parts() {
        return settings.size() > 1 || !study.existing().isEmpty() || study.priorInformation()
                ? Optional.empty()
                : Optional.of(new Task.Parts(
                        settings.get(0),
                        study.first().criterion(),
                        study.first().prior(),
                        study.uncertainty().value().averages()));
    }
}
