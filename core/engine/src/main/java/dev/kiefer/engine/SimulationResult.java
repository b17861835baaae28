package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** How a design did in simulated experiments. */
@Provided
public interface SimulationResult {
    Study study();

    /** The model that the results were drawn from and fitted by: the study's first, except among {@link #models()}. */
    Study.Member model();

    /** A result for each model that was simulated, if the study has several; otherwise empty. */
    List<SimulationResult> models();

    /** The units that each experiment began with, and any already made. */
    Design design();

    /** The parameters. */
    List<Term> terms();

    /** The problem's targets. A size has only those that it was asked about. */
    List<Term> targets();

    /** The whole terms, and any whole factor that was asked about. A size has only those that it was asked about. */
    List<Effect> tests();

    /** The test that no factor has any effect, if the model has one. A size has it only if it was asked about. */
    Optional<Effect> overall();

    /** What the {@link Question} was about, from among the above. */
    List<Effect> asked();

    /**
     * How often one experiment found everything that was asked about or, if nothing was, every whole term. It is empty unless
     * those are several.
     */
    Optional<Measure> jointPower();

    /** The chance that each new run, block or respondent was lost. */
    double dropout();

    /** The dispersion of the responses, if their family has one and the problem leaves it at its default. */
    OptionalDouble assumedDispersion();

    /** How often the results were separated. */
    Measure separation();

    int simulations();

    /** The fits that did not converge; they count as tests that did not reject. */
    int failures();

    double alpha();

    /** The test that gives a parameter's power, in words. */
    String test();

    /** What the user must know, in sentences. */
    List<String> warnings();

    long seed();

    /** Whether a time limit or the caller ended it before all the simulations asked for. */
    boolean stoppedEarly();

    /** The runs of each experiment. */
    default int runs() {
        return study().unit().runsIn(design());
    }

    /** How many people answered each survey, if that was given. {@link #runs} is then all the choices that they made. */
    default OptionalInt respondents() {
        return OptionalInt.empty();
    }

    /** The respondents, or else the runs that are not already made. */
    default int enrolled() {
        int made = study().existing().isEmpty() ? 0 : study().unit().runsIn(Design.tally(study().existing()));
        return respondents().orElse(runs() - made);
    }

    /** How many of those {@link #enrolled} give results, on average. */
    default double expectedToComplete() {
        return enrolled() * (1 - dropout());
    }

    /** A simulated figure and its Monte Carlo standard error; NaN if too few fits converged to give one. */
    record Measure(double value, double error) {}

    /** The kinds of thing that an experiment can be asked to find. */
    enum Kind {
        PARAMETER,
        TARGET,
        /** All the parameters of a term. */
        TERM,
        /** All the terms that have a factor. */
        FACTOR,
        /** Any effect of any factor. */
        OVERALL;

        /** What a thing of this kind is called in a sentence. */
        public String label(String name) {
            return switch (this) {
                case PARAMETER, TARGET -> name;
                case TERM -> "the term " + name;
                case FACTOR -> "the factor " + name.replaceFirst("^factor:", "");
                case OVERALL -> "the overall effect";
            };
        }
    }

    /** Something that is tested. */
    @Provided
    interface Effect {
        String name();

        Kind kind();

        /** Its test, in words. */
        String test();

        /** The experiments in which it was tested. A whole term that was not asked about may have only some of them. */
        int simulations();

        /** How often the test rejected. */
        Measure power();

        /** Its intervals, if it is one number and any were worked out. */
        default Optional<Widths> widths() {
            return Optional.empty();
        }
    }

    /** The simulated figures of one parameter or target. The bias and the coverage are over the fits that converged. */
    @Provided
    interface Term extends Effect {
        @Override
        String name();

        /** Its value, or its prior mean. */
        double truth();

        /** The value that its test is against. */
        double against();

        Alternative alternative();

        Optional<String> units();

        @Override
        Measure power();

        Measure bias();

        /** How often the interval held the true value. */
        Measure coverage();

        /** The typical distance of the estimate from the true value. */
        double rootMeanSquaredError();
    }

    /**
     * The full widths of the intervals in some of the experiments. An interval that has an open end, or that a failed fit did not
     * give, is infinitely wide. That of a target which cannot be negative starts at zero at the lowest.
     *
     * @param open the share that were infinitely wide
     * @param intervals how many there were
     */
    record Widths(Measure median, double open, int intervals) {}
}
