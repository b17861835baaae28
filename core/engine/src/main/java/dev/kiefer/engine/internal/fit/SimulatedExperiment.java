package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** One design under one model, ready to be run in the computer and fitted, again and again. It is thread-safe. */
public final class SimulatedExperiment {
    /** A climb ends within 1e-4 standard errors of the maximum. */
    static final double TOLERANCE = 1e-8;

    private final WorkingStudy study;
    private final Model model;
    private final Design design;
    private final Fitting fitting;
    private final Supplier<Replicator> replicators;

    /** Draws the results of one experiment, and fits them. */
    public interface Replicator {
        Estimate replicate(double[] truth, RandomGenerator random);

        /** The tests and intervals of the last experiment, given its estimate, which must have converged. */
        Inference inference(Estimate estimate);
    }

    public SimulatedExperiment(WorkingStudy study, Design design) {
        fitting = Fitting.of(study.first());
        this.study = study;
        this.design = design;
        model = study.first().model();
        replicators = fitting.replicators(this);
    }

    /** Refuses a design that the model is undefined at, or that cannot estimate it. */
    public void requireEstimable(Location where) {
        requireEstimable(where, study.first().prior().mean());
    }

    /** The same at other parameters than the study's. */
    public void requireEstimable(Location where, double[] typical) {
        design.units().forEach(unit -> requireDefined(unit, typical));
        List<String> aliased = Diagnosis.aliased(model, design.units(), typical);
        if (!aliased.isEmpty()) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    where,
                    "the design cannot " + Diagnosis.shortfall(aliased) + ", so its results could not be fitted",
                    "Use a design with more distinct settings, such as one for the criterion D, or take a term out of the model.");
        }
    }

    /** How many parameters each fit estimates. */
    public int parameters() {
        return model.parameters().size();
    }

    Design design() {
        return design;
    }

    /** The settings of each run of a unit. */
    List<double[]> points(double[] unit) {
        return study.region().points(unit);
    }

    /** A replicator for one thread. */
    public Replicator replicator() {
        return replicators.get();
    }

    /** See {@link Fitting#isQuick}. */
    public boolean isQuick() {
        return fitting.isQuick();
    }

    void requireDefined(double[] unit, double[] truth) {
        Optional<InputException> objection = model.objection(unit, truth);
        if (objection.isPresent()) {
            throw new InputException(
                    InputException.Kind.UNDEFINED,
                    study.first().source().location(),
                    objection.get().reason() + " at " + study.region().describe(unit)
                            + (study.first().prior().isFixed() ? "" : ", for some parameters that the prior allows"),
                    objection.get().remedy());
        }
    }

    /** The degrees of freedom of the dispersion, if the fits estimate one. */
    public OptionalInt degreesOfFreedom() {
        int left = design.total() - model.parameters().size();
        return fitting.statedDispersion().isPresent() && left > 0 ? OptionalInt.of(left) : OptionalInt.empty();
    }
}
