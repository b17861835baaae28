package dev.kiefer.engine;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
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
 * @param integration absent only if no prior is continuous
 * @param plugins the extensions that the problem uses, as "kind name" to "jar version"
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
        Map<String, String> plugins) {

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
                plugins);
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
                plugins);
    }
}
