package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.SimulationResult;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Something that an experiment may find, with the test that {@code fit} has for it. Power, level and size are worked out in the
 * same way for every kind.
 */
interface Effect {
    String name();

    SimulationResult.Kind kind();

    /** What it is called in a sentence, where a term must not be taken for the parameter of the same name. */
    default String label() {
        return kind().label(name());
    }

    /** What one experiment, whose fit converged, says of it. */
    Verdict judge(Outcome outcome, double[] truth, Detail detail);

    /** Whether there is nothing to find at these parameters. */
    boolean isNull(double[] parameters, Design design);

    /** What is so if there is nothing to find, in words that follow its name and "is", such as "zero". */
    String nullInWords();

    /** Parameters near the given ones at which there is just nothing to find, if there are any. */
    Optional<double[]> atNull(double[] parameters, Planned planned);

    /** Its power by large-sample theory, as a function of the units. */
    DoubleUnaryOperator largeSamplePower(double[] truth, Planned planned, double alpha);

    /**
     * Its figures, for the user.
     *
     * @param typical the true parameters, or their prior mean
     * @param wald the name of the parameters' test, such as "Wald z test"
     */
    SimulationResult.Effect figures(Score score, double[] typical, String wald);
}
