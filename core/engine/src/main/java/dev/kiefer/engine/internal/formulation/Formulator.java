package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.engine.Certifiers;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.certify.Certification;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.region.Jumps;
import dev.kiefer.engine.internal.region.Regions;
import dev.kiefer.engine.internal.search.Discretisation;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.solve.Algorithms;
import dev.kiefer.engine.internal.solve.ModelParts;
import dev.kiefer.engine.internal.solve.Solver;
import dev.kiefer.engine.internal.study.Methods;
import dev.kiefer.engine.internal.study.Named;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The stage that turns a study into objectives, and a solver for them. */
public final class Formulator {
    private final Certifiers certifiers;

    public Formulator(Certifiers certifiers) {
        this.certifiers = certifiers;
    }

    public Formulation formulate(WorkingStudy study, Workers workers) {
        Discretisation discretisation =
                new Discretisation(Regions.space(study.region(), study.newShape()), study.source());
        List<CheckedModel> models = new ArrayList<>();
        List<InformativeSpace.Case> cases = new ArrayList<>();
        for (Study.Member member : study.models()) {
            CheckedModel model = new CheckedModel(
                    member.model(),
                    study.region(),
                    priorRows(study, member),
                    member.source().location());
            models.add(model);
            PriorPoints.typical(member.prior()).forEach(point -> cases.add(new InformativeSpace.Case(model, point)));
        }
        InformativeSpace space = new InformativeSpace(
                discretisation,
                cases,
                study.aim().allowsSingular(),
                workers,
                new Jumps(study.budget().rules().jumps(), study.region().factors()));
        Methods methods = study.methods();
        Algorithms algorithms = new Algorithms(
                methods.algorithm(),
                methods.installed(),
                study.location(methods.algorithm().isPresent() ? "algorithm" : "runs"));
        Solver solver = new Solver(space, algorithms, certification(methods.certifiers()), Optional.empty());
        List<ModelSetting> settings = models.stream()
                .map(model -> new ModelSetting(model, discretisation, solver.automatic(), workers))
                .toList();
        StudyObjectives objectives = new StudyObjectives(study, settings, space);
        return new Formulation(
                objectives,
                solver.on(space, parts(study, settings)).under(StudyRules.of(study)),
                new DesignEvaluator(study, objectives, space));
    }

    /** What scores the designs of a study. */
    public DesignEvaluator evaluator(WorkingStudy study, Workers workers) {
        return formulate(study, workers).evaluator();
    }

    private Certification certification(List<Named<Certifier>> installed) {
        return new Certification(certifiers
                .select(installed.stream().map(Named::value).toList())
                .stream()
                .map(chosen -> installed.stream()
                        .filter(named -> named.value().equals(chosen))
                        .findFirst()
                        .orElseGet(
                                () -> new Named<>(chosen.getClass().getName(), "bound by the program", true, chosen)))
                .toList());
    }

    private static Optional<Task.Parts> parts(WorkingStudy study, List<ModelSetting> settings) {
        Study.Member only = study.first();
        return settings.size() > 1 || !study.existing().isEmpty() || study.priorInformation()
                ? Optional.empty()
                : Optional.of(new ModelParts(
                        settings.get(0),
                        only.criterion(),
                        only.prior(),
                        study.uncertainty().averages()));
    }

    /** The rows whose outer products sum to the prior's precision, divided by the number of units. */
    private static List<double[]> priorRows(WorkingStudy study, Study.Member member) {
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
                1 / Math.sqrt(Math.max(1, study.amount() + study.existing().size())),
                Information.ofRoot(root, 0).whitener()));
    }
}
