package dev.kiefer.engine.internal.study;

import dev.kiefer.api.Location;
import dev.kiefer.api.Meaning;
import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.UnitSizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A study as the engine holds it. A job that needs a variant of it replaces one part.
 *
 * @param remarks what reading the problem brought to light
 */
public record WorkingStudy(
        Node source, Region region, Aim aim, Runs budget, Methods methods, Map<String, String> plugins, Remarks remarks)
        implements Study {
    /** The most runs that a problem may ask for. */
    public static final int MOST_RUNS = 100_000;

    /** The most units that a table of runs may stand for, counting repeats. */
    public static final int MOST_UNITS = 2_000_000;

    @Override
    public List<Study.Member> models() {
        return aim.models();
    }

    @Override
    public String criterionName() {
        return aim.criterionName();
    }

    @Override
    public Optional<Meaning> criterionMeaning() {
        return aim.meaning();
    }

    @Override
    public String uncertaintyName() {
        return aim.uncertainty().name();
    }

    @Override
    public Uncertainty uncertainty() {
        return aim.uncertainty().value();
    }

    @Override
    public OptionalInt runs() {
        return budget.count();
    }

    @Override
    public boolean hasFreeRuns() {
        return budget.rules().hasFreeRuns();
    }

    @Override
    public List<double[]> existing() {
        return budget.existing();
    }

    @Override
    public int maxReplicates() {
        return budget.rules().replicates().most();
    }

    @Override
    public List<Integer> runOrder() {
        return budget.rules().sheet().runOrder();
    }

    @Override
    public OptionalInt versions() {
        return budget.rules().sheet().versions();
    }

    @Override
    public boolean priorInformation() {
        return budget.priorInformation();
    }

    @Override
    public List<Finding> findings() {
        return remarks.findings();
    }

    @Override
    public List<String> warnings() {
        return remarks.warnings();
    }

    /** The units of an exact design that are still to be chosen; zero for an approximate one. */
    public int newUnits() {
        return unit().unitsIn(runs().orElse(0));
    }

    /** The shape of the new units. That of an exact design lists the size of each. */
    public UnitShape newShape() {
        return unit().isUneven() && newUnits() > 0 ? unit().withSizes(UnitSizes.inTurn(unit(), newUnits())) : unit();
    }

    /** The new units that the information rests on, which are whole unless the count is relaxed. */
    public double amount() {
        return budget.relaxed().orElse(newUnits());
    }

    /** Where a top-level key was written, or else the problem as a whole. */
    public Location location(String key) {
        return source.find(key).orElse(source).location();
    }

    /** Returns this study, or refuses it if its design depends on parameters that it does not give. */
    public WorkingStudy requireParameters() {
        for (Study.Member member : models()) {
            if (!member.hasParameters()
                    && (member.model().placeholder().isEmpty()
                            || member.criterion().needsParameters())) {
                List<String> expected = new ArrayList<>(member.model().parameters());
                expected.removeAll(member.model().statedParameters().keySet());
                throw ModelName.of(this, member)
                        .in(member.source()
                                .error(
                                        "the best design depends on the model's parameters, and none are given",
                                        "Add parameters: with a value or prior for each of these " + expected.size()
                                                + " columns: " + String.join(", ", expected)
                                                + ". Or add guesses: of the mean response at " + expected.size()
                                                + " settings."));
            }
        }
        return this;
    }

    /** The run sheet of a design for this study, numbered on from the runs already made. */
    public RunSheet sheet(Design design, long seed) {
        DesignTables tables = DesignTables.of(this);
        return budget.earlier()
                .map(earlier -> tables.sheet(design, seed, earlier))
                .orElseGet(() -> tables.sheet(design, seed));
    }

    public WorkingStudy withModels(List<? extends Study.Member> others) {
        return new WorkingStudy(source, region, aim.withModels(others), budget, methods, plugins, remarks);
    }

    /** This study, as if the problem had been written otherwise. */
    public WorkingStudy writtenAs(Node other) {
        return new WorkingStudy(other, region, aim, budget, methods, plugins, remarks);
    }

    public WorkingStudy with(Runs other) {
        return new WorkingStudy(source, region, aim, other, methods, plugins, remarks);
    }

    public WorkingStudy with(Methods other) {
        return new WorkingStudy(source, region, aim, budget, other, plugins, remarks);
    }
}
