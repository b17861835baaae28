package dev.kiefer.engine;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A problem that has been checked and turned into working parts.
 *
 * @param source the problem as it was written, for its text and its lines
 * @param models at least one; they all have units of the same shape
 * @param runs the new runs of an exact design, a multiple of the unit's {@link UnitShape#runsPerUnit()}
 * @param existing the units already made, with repeats
 * @param maxReplicates {@link Integer#MAX_VALUE} for no limit
 * @param priorInformation whether the prior's precision is added to the information
 * @param algorithm the one algorithm that the problem names or, for {@code auto}, none
 * @param installed every algorithm, with its default options, for {@code auto} to choose from
 * @param integration absent only if none is installed, in which case no prior is continuous
 * @param plugins the extensions that the problem uses, as "kind name" to "jar version"
 * @param remarks what reading the problem brought to light
 */
public record Study(
        Node source,
        Region region,
        List<Member> models,
        String criterionName,
        Named<Uncertainty> uncertainty,
        Optional<Integration> integration,
        OptionalInt runs,
        List<double[]> existing,
        int maxReplicates,
        boolean priorInformation,
        Optional<Named<Optimizer>> algorithm,
        List<Named<Optimizer>> installed,
        Map<String, String> plugins,
        Remarks remarks) {

    /** The most runs that a problem may ask for. */
    public static final int MOST_RUNS = 100_000;

    /** The most units that a table of runs may hold, counting repeats. */
    static final int MOST_UNITS_READ = 2_000_000;

    /**
     * One model of a study.
     *
     * @param source the model as it was written
     * @param prior the model's placeholder, or zeros, if the problem gives no parameters
     * @param hasParameters whether the problem gives parameters, a prior or guesses
     * @param weight the weights of a study's models sum to one
     */
    public record Member(
            Node source, Model model, Prior prior, boolean hasParameters, Criterion criterion, double weight) {
        public Member withPrior(Prior other) {
            return new Member(source, model, other, true, criterion, weight);
        }

        public Member withCriterion(Criterion other) {
            return new Member(source, model, prior, hasParameters, other, weight);
        }
    }

    /**
     * An extension under its name.
     *
     * @param origin its jar and version
     */
    public record Named<T>(String name, String origin, T value) {}

    /**
     * What the user should be told along with any result.
     *
     * @param findings such as the parameters that were solved from guesses
     * @param warnings in sentences
     */
    public record Remarks(List<Finding> findings, List<String> warnings) {
        public static final Remarks NONE = new Remarks(List.of(), List.of());

        public Remarks {
            findings = List.copyOf(findings);
            warnings = List.copyOf(warnings);
        }
    }

    /** The first model, which is usually the only one. */
    public Member first() {
        return models.get(0);
    }

    public UnitShape unit() {
        return first().model().unit();
    }

    /** Where a top-level key was written, or else the problem as a whole. */
    public Location location(String key) {
        return source.find(key).orElse(source).location();
    }

    /** Returns this study, or refuses it if its design depends on parameters that it does not give. */
    public Study requireParameters() {
        for (Member member : models) {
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

    public Study withModels(List<Member> others) {
        return new Study(
                source,
                region,
                List.copyOf(others),
                criterionName,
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
    public Study withPriorInformation(boolean added) {
        return new Study(
                source,
                region,
                models,
                criterionName,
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
    public Study withRuns(OptionalInt newRuns, List<double[]> made) {
        return new Study(
                source,
                region,
                models,
                criterionName,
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
