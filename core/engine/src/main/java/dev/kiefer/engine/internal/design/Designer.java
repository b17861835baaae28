package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Logs;
import dev.kiefer.engine.internal.result.CertificateRecord;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.slf4j.Logger;

/** The design pipeline: checks a study, finds its design, and reports the value with the certificate. */
public final class Designer {
    private static final Logger LOG = Logs.of(Designer.class);

    /** The gaps, a little within the certificates of 0.999999, 0.99999 and 0.999 that the manual promises. */
    private static final double LOCAL_GAP = 0.95e-6;

    private static final double FEW_SOURCES_GAP = 0.95e-5;
    private static final double MANY_SOURCES_GAP = 0.95e-3;

    /** A prior mean whose standard error is above this share of it is ruled by a few draws, as an infinite one would be. */
    private static final double UNSETTLED = 0.3;

    /** Finds the design; {@code previous} is a design for a similar study to start from. */
    public DesignRecord design(WorkingStudy study, Workers workers, long seed, Optional<Design> previous) {
        Workbench bench = new Workbench(study, workers);
        bench.checkRegion();
        RunsCheck.run(study, bench);
        double promised = bench.sources() == 0 ? LOCAL_GAP : bench.sources() < 3 ? FEW_SOURCES_GAP : MANY_SOURCES_GAP;
        OptionalInt units = study.runs().isPresent() ? OptionalInt.of(bench.newUnits()) : OptionalInt.empty();
        Goal goal = new Goal(
                units,
                study.maxReplicates(),
                study.existing(),
                units.isPresent() ? Math.max(promised, roughness(study, units.getAsInt())) : promised);
        Optional<Design> hint =
                previous.filter(design -> (units.isEmpty() || (design.isExact() && design.total() == units.getAsInt()))
                        && design.units().stream().allMatch(bench.ground().space()::allows));
        Solver.Solution found = solve(bench, goal, hint);
        if (units.isPresent()
                && hint.isPresent()
                && found.ceiling() - found.objective() > promised
                && !workers.stopped()) {
            // An exact design that follows another may be left on a local optimum, so a fresh search may overrule it.
            Solver.Solution fresh = solve(bench, goal, Optional.empty());
            found = fresh.objective() > found.objective() + 1e-9 ? fresh : found;
        }
        boolean stopped = workers.stopped();
        LOG.debug(
                "{} found {} units with the objective {}, under the ceiling {} ({})",
                found.credit().algorithm(),
                found.design().size(),
                found.objective(),
                found.ceiling(),
                found.basis());
        Design design = Presentation.of(found, bench.ground().space(), study.location("factors"));
        Scorer scorer = new Scorer(bench);
        Score score = bench.isSampled() ? scorer.score(design) : scorer.score(found.objective());
        if (bench.isSampled()
                && (!Double.isFinite(score.value())
                        || (scorer.scale().power() != 0
                                && score.valueError().orElse(score.value()) > UNSETTLED * score.value()))) {
            throw new InputException(
                    InputException.Kind.UNBOUNDED,
                    study.first().source().location(),
                    "the prior mean of the criterion " + study.criterionName()
                            + " is not finite: a few extreme parameter values, at which the runs tell next to nothing, outweigh all the rest",
                    "Use a prior with lighter tails, such as uniform or truncated-normal, or a criterion on a logarithmic scale, such as D.");
        }
        Certificate certificate =
                new CertificateRecord(Math.min(1, Math.exp(found.objective() - found.ceiling())), found.basis());
        List<String> warnings = new ArrayList<>(found.credit().notes());
        Presentation.twins(design, bench.ground().space()).ifPresent(warnings::add);
        List<String> lost =
                bench.allowsSingular() && !study.priorInformation() ? new Judge(bench).inestimable(design) : List.of();
        if (!lost.isEmpty()) {
            warnings.add("This design is singular: it serves the criterion " + study.criterionName()
                    + ", but cannot fit the model alone (it cannot estimate " + String.join(", ", lost)
                    + "). To be able to fit it, use a compound criterion that gives D some weight.");
        }
        if (!stopped
                && units.isEmpty()
                && study.methods().algorithm().isEmpty()
                && !(bench.isSampled() && study.aim().integration().orElseThrow().isFixedSize())
                && found.ceiling() - found.objective() > promised / 0.95) {
            warnings.add(
                    "The search ended before the certificate reached its usual level. The bound reported is true, and the design may be better than it shows.");
        }
        List<Finding> findings = new ArrayList<>(found.sharpened().findings(design));
        Evaluation witness = found.witness().get();
        findings.addAll(witness.findings());
        findings.addAll(findings(study, bench, design));
        return new DesignRecord(
                study,
                design,
                score.value(),
                score.valueError(),
                certificate,
                found.credit().algorithm(),
                witness.sensitivity(),
                findings,
                warnings,
                seed,
                stopped);
    }

    /**
     * How closely the approximate optimum behind an exact design's bound must be known. Rounding to n units loses about (p/n)²/10,
     * and a large model's optimum takes long to pin down, so a fraction of that loss will do.
     */
    private static double roughness(WorkingStudy study, int units) {
        Model model = study.first().model();
        double size = model.parameters().size();
        return size * model.unit().size() <= 20
                ? 0
                : Math.min(0.02, 0.02 * Math.pow(size / model.rank() / units, 2) + 1e-4);
    }

    private static Solver.Solution solve(Workbench bench, Goal goal, Optional<Design> start) {
        if (bench.isSampled()) {
            return new Refinement(bench).solve(goal, start);
        }
        return bench.hasManyPoints()
                ? new Refinement(bench).solveOnPoints(goal, start)
                : new Solver(bench.ground(), bench.algorithms(), bench.parts()).solve(bench.displayed(), goal, start);
    }

    /** The criterion's own findings for one model with known parameters; for several, each model's efficiency. */
    private static List<Finding> findings(WorkingStudy study, Workbench bench, Design design) {
        if (study.models().size() == 1) {
            Study.Member member = study.first();
            Design whole = study.budget().withMade(design, bench.newUnits());
            return member.prior().isFixed()
                    ? member.criterion()
                            .findings(bench.setting(0), member.prior().mean(), whole)
                    : List.of();
        }
        Map<String, Double> efficiencies = new LinkedHashMap<>();
        for (int member = 0; member < study.models().size(); member++) {
            Workbench alone = bench.alone(member);
            Objective objective = alone.displayed();
            Solver.Solution own = new Solver(alone.ground(), alone.algorithms().automatic(), alone.parts())
                    .solve(
                            objective,
                            Goal.approximate(alone.sources() == 0 ? LOCAL_GAP : MANY_SOURCES_GAP),
                            Optional.empty());
            efficiencies.put(
                    "model " + (member + 1),
                    Math.min(
                            1,
                            Math.exp(own.sharpened()
                                            .sharpenedAt(design)
                                            .at(design)
                                            .objective()
                                    - own.ceiling())));
        }
        return List.of(new Finding(
                "modelEfficiencies",
                "Efficiency under each model, against its own best approximate design",
                efficiencies));
    }
}
