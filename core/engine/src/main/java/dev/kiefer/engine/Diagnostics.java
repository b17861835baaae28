package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What large-sample theory expects of a design if one model is true. Any runs already made count. Under a prior, a standard
 * error is the median over draws, and a power or a correlation the mean. Whatever does not apply is empty, and a note says why.
 */
@Provided
public interface Diagnostics {
    /** The power at which an effect counts as detectable. */
    double DETECTION_POWER = 0.8;

    Study.Member model();

    /** The new runs that this is for, as in {@link Precision#runs()}. */
    int runs();

    /** Those who answer an exact design of choice sets. */
    OptionalInt respondents();

    /** The level of the tests, which are two-sided. Intervals have the level 1 − alpha. */
    double alpha();

    /** In the model's order. */
    List<Parameter> parameters();

    /** The test of each whole term, as {@code fit} makes it: without the terms that contain it. */
    List<Test> tests();

    /** Those of the estimates, in the order of the parameters; no rows if the design is singular. */
    double[][] correlations();

    /** One for each column of the terms that the model leaves out. */
    List<Alias> aliases();

    Optional<Predictions> predictions();

    /** Why something is missing, in sentences. */
    List<String> notes();

    /** What to expect of the estimate of one parameter. */
    @Provided
    interface Parameter {
        String name();

        /** Infinite if the design cannot estimate it. */
        double standardError();

        /** That of Wald's test against zero, if the problem gives parameters. */
        OptionalDouble power();

        /** The distance from zero at which that test has the {@link #DETECTION_POWER}, if the standard error stays as it is. */
        OptionalDouble detectable();
    }

    /** The test that all the parameters of a term are zero. */
    @Provided
    interface Test {
        String term();

        int degreesOfFreedom();

        double power();
    }

    /** What a term that the model leaves out would do to the estimates: a column of the alias matrix (X′WX)⁻¹X′WZ. */
    @Provided
    interface Alias {
        String term();

        /** How far each parameter's estimate moves, for each unit of this term's coefficient. */
        Map<String, Double> bias();

        /** The same without units, from −1 to 1: each estimate's correlation with the score of this term. */
        Map<String, Double> correlation();

        /** Whether the design could estimate this term if it were added to the model, and so could show that it is there. */
        boolean isSeparable();
    }

    /** How precisely the mean is estimated across the region. Of several outcomes, the least precise counts. */
    @Provided
    interface Predictions {
        /** The standard error that is not exceeded in a share of the region. */
        double standardError(double share);

        /** The same for half the width of the interval. */
        double margin(double share);
    }
}
