package dev.kiefer.engine.internal.study;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Region;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A study with the parts that only the engine needs.
 *
 * @param integration absent only if none is installed, in which case no prior is continuous
 * @param algorithm the one algorithm that the problem names or, for {@code auto}, none
 * @param installed every algorithm, with its default options, for {@code auto} to choose from
 * @param remarks what reading the problem brought to light
 */
public record WorkingStudy(
        Node source,
        Region region,
        List<Study.Member> models,
        String criterionName,
        String uncertaintyName,
        Uncertainty uncertainty,
        Optional<Integration> integration,
        OptionalInt runs,
        List<double[]> existing,
        int maxReplicates,
        boolean priorInformation,
        Optional<Named<Optimizer>> algorithm,
        List<Named<Optimizer>> installed,
        Map<String, String> plugins,
        Remarks remarks)
        implements Study {
    /** The most runs that a problem may ask for. */
    public static final int MOST_RUNS = 100_000;

    /** The most units that a table of runs may stand for, counting repeats. */
    public static final int MOST_UNITS = 2_000_000;

    @Override
    public List<Finding> findings() {
        return remarks.findings();
    }

    @Override
    public List<String> warnings() {
        return remarks.warnings();
    }

    /** Where a top-level key was written, or else the problem as a whole. */
    public Location location(String key) {
        return source.find(key).orElse(source).location();
    }

    /** Returns this study, or refuses it if its design depends on parameters that it does not give. */
    public WorkingStudy requireParameters() {
        for (Study.Member member : models) {
            if (!member.hasParameters()
                    && (member.model().placeholder().isEmpty()
                            || member.criterion().needsParameters())) {
                List<String> expected = new ArrayList<>(member.model().parameters());
                expected.removeAll(member.model().statedParameters().keySet());
                throw member.source()
                        .error(
                                "the best design depends on the model's parameters, and none are given",
                                "Add parameters: with a value or prior for each of these " + expected.size()
                                        + " columns: " + String.join(", ", expected)
                                        + ". Or add guesses: of the mean response at " + expected.size()
                                        + " settings.");
            }
        }
        return this;
    }

    /** A design for some new units, together with those already made. */
    public Design withMade(Design design, double newUnits) {
        return existing.isEmpty()
                ? design
                : design.mixedWith(Design.tally(existing), existing.size() / (existing.size() + newUnits));
    }

    /** This study with the choice of algorithm left to {@code auto}. */
    public WorkingStudy withoutAlgorithm() {
        return new WorkingStudy(
                source,
                region,
                models,
                criterionName,
                uncertaintyName,
                uncertainty,
                integration,
                runs,
                existing,
                maxReplicates,
                priorInformation,
                Optional.empty(),
                installed,
                plugins,
                remarks);
    }

    public WorkingStudy withModels(List<? extends Study.Member> others) {
        return new WorkingStudy(
                source,
                region,
                List.copyOf(others),
                criterionName,
                uncertaintyName,
                uncertainty,
                integration,
                runs,
                existing,
                maxReplicates,
                priorInformation,
                algorithm,
                installed,
                plugins,
                remarks);
    }

    /** This study with or without the prior's precision in its information. */
    public WorkingStudy withPriorInformation(boolean added) {
        return new WorkingStudy(
                source,
                region,
                models,
                criterionName,
                uncertaintyName,
                uncertainty,
                integration,
                runs,
                existing,
                maxReplicates,
                added,
                algorithm,
                installed,
                plugins,
                remarks);
    }

    /** This study for another number of new runs, after other units already made. */
    public WorkingStudy withRuns(OptionalInt newRuns, List<double[]> made) {
        return new WorkingStudy(
                source,
                region,
                models,
                criterionName,
                uncertaintyName,
                uncertainty,
                integration,
                newRuns,
                List.copyOf(made),
                maxReplicates,
                priorInformation,
                algorithm,
                installed,
                plugins,
                remarks);
    }
}
