package dev.kiefer.engine;

import dev.kiefer.api.Meaning;
import dev.kiefer.api.Node;
import dev.kiefer.api.Provided;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.study.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A problem that has been checked and turned into working parts. */
@Provided
public interface Study {
    /** The problem as it was written, for its text and its lines. */
    Node source();

    /** What the problem calls the experiment. */
    default Optional<String> title() {
        return Labels.text(source(), "title");
    }

    /** The units that the problem gives a factor. */
    default Optional<String> units(String factor) {
        return Labels.units(source(), factor);
    }

    /** A factor's name, with any units in brackets. */
    default String label(Factor factor) {
        return factor.name()
                + units(factor.name()).map(units -> " (" + units + ")").orElse("");
    }

    Region region();

    /** At least one; they all have units of the same shape. */
    List<Member> models();

    String criterionName();

    /** What the criterion is for and what its value is, if its plugin says. */
    Optional<Meaning> criterionMeaning();

    String uncertaintyName();

    /** How a design is judged under a prior. */
    Uncertainty uncertainty();

    /** The new runs of an exact design, which fill whole units. */
    OptionalInt runs();

    /**
     * Whether the rules decide the number of runs, so that designs are judged by their total information. The study of a result
     * has the number that was chosen as its {@link #runs()}.
     */
    boolean hasFreeRuns();

    /** The units already made, with repeats. */
    List<double[]> existing();

    /** How often one unit may be used, or the most if the candidates have limits of their own; {@link Integer#MAX_VALUE} for no limit. */
    int maxReplicates();

    /** Whether the prior's precision is added to the information. */
    boolean priorInformation();

    /** The extensions that the problem uses, as "kind name" to "jar version". */
    Map<String, String> plugins();

    /** What reading the problem brought to light, such as the parameters that were solved from guesses. */
    List<Finding> findings();

    /** What is allowed but probably not meant, in sentences. */
    List<String> warnings();

    /** The indices of the factors by which the run sheet is grouped, the slowest to change first. */
    default List<Integer> runOrder() {
        return List.of();
    }

    /** The questionnaires into which the choice sets are parted, if the problem asks for that. */
    default OptionalInt versions() {
        return OptionalInt.empty();
    }

    /** The first model, which is usually the only one. */
    default Member first() {
        return models().get(0);
    }

    default UnitShape unit() {
        return first().model().unit();
    }

    /** One model of a study. */
    @Provided
    interface Member {
        /** The model as it was written. */
        Node source();

        /** The name that the problem gives it, or else such as "model 2". */
        String name();

        Model model();

        /** The numbers that the experiment is for. All of a study's models have targets of the same names. */
        List<NamedTarget> targets();

        /** The model's placeholder, or zeros, if the problem gives no parameters. */
        Prior prior();

        /** Whether the problem gives parameters, a prior or guesses. */
        boolean hasParameters();

        Criterion criterion();

        /** The weights of a study's models sum to one. */
        double weight();
    }
}
