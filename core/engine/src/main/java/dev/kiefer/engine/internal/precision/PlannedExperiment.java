package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DiagnosticOptions;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A design at the size at which it will be run.
 *
 * @param runs the new runs
 * @param newUnits the units that they fill or, with respondents, the sets that those answer between them
 * @param spread a design that can estimate the model, from which a singular one borrows a vanishing share
 */
public record PlannedExperiment(
        WorkingStudy study,
        Design design,
        int runs,
        double newUnits,
        OptionalInt respondents,
        Supplier<Design> spread) {
    /** A design with weights and no number of runs is taken to have this many units, and a survey this many respondents. */
    private static final int NOMINAL_SIZE = 100;

    /** {@code runs} are those of a design that has only weights. */
    public static PlannedExperiment of(WorkingStudy study, Design design, int runs, Supplier<Design> spread) {
        return design.isExact()
                ? new PlannedExperiment(
                        study, design, study.unit().runsIn(design), design.total(), OptionalInt.empty(), spread)
                : new PlannedExperiment(
                        study, design, runs, runs / runsPerUnit(study.unit(), design), OptionalInt.empty(), spread);
    }

    /** The runs that a design with weights is taken to have, if nothing else says. */
    public static int nominalRuns(WorkingStudy study) {
        return study.unit().runsIn(NOMINAL_SIZE);
    }

    /** The runs that an average unit of a design uses up. */
    public static double runsPerUnit(UnitShape shape, Design design) {
        return shape.runsPerUnit()
                - IntStream.range(0, design.size())
                        .mapToDouble(i -> design.weight(i) * (shape.size() - shape.sizeOf(design.unit(i))))
                        .sum();
    }

    /** This experiment put to respondents, if it is an exact design of choice sets. Its versions are taken to be used equally. */
    Optional<PlannedExperiment> asSurvey(Optional<Versions> versions, DiagnosticOptions options) {
        if (!study.unit().isChoiceSet() || !design.isExact()) {
            return Optional.empty();
        }
        int people = options.respondents().orElse(NOMINAL_SIZE);
        int parts = versions.map(found -> found.parts().size()).orElse(1);
        return Optional.of(
                new PlannedExperiment(study, design, runs, newUnits * people / parts, OptionalInt.of(people), spread));
    }

    /** The design with the runs already made. */
    public Design whole() {
        return study.budget().withMade(design, newUnits);
    }

    /** The units in all, old and new. */
    double units() {
        return newUnits + study.existing().size();
    }

    /** Each unit of an exact design, old and new, as often as it is made. */
    List<double[]> everyUnit() {
        List<double[]> units = new ArrayList<>(study.existing());
        for (int i = 0; i < design.size(); i++) {
            units.addAll(Collections.nCopies(design.count(i), design.unit(i)));
        }
        return units;
    }
}
