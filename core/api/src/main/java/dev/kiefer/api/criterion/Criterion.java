package dev.kiefer.api.criterion;

import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;

/** Says how good a design is for one model at one parameter vector. Most criteria are a {@link MatrixCriterion}. */
public interface Criterion {
    Scale scale();

    Objective objective(Setting setting, double[] parameters);

    /** What to subtract from the objective before it is shown as a value. It is asked for only when needed. */
    default double baseline(Setting setting, double[] parameters) {
        return 0;
    }

    /** Whether a design that cannot estimate every parameter can be optimal. */
    default boolean allowsSingular() {
        return false;
    }

    /** Whether the criterion depends on the parameters even when the information does not. */
    default boolean needsParameters() {
        return false;
    }

    /** Whether each parameter vector needs a search or an integral of its own, so that priors should use few. */
    default boolean isCostly() {
        return false;
    }

    /** Further facts about a design, such as the closest rival or the efficiency under each part. */
    default List<Finding> findings(Setting setting, double[] parameters, Design design) {
        return List.of();
    }

    /**
     * The criterion to use under a prior, asked for once before any search. It may spend less on each of many parameter
     * vectors, or refuse a problem in which every design would be equally useless.
     */
    default Criterion under(Setting setting, Prior prior) {
        return this;
    }

    /** The one number that the design is to estimate, if there is one. It becomes the problem's target called {@code target}. */
    default Optional<Target> target() {
        return Optional.empty();
    }
}
