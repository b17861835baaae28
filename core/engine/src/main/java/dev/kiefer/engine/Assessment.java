package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** How good one or more designs are. Whatever is said of "the design" is of the first. */
@Provided
public interface Assessment {
    Study study();

    Scored design();

    /** The designs that were asked about, in their order. The rival is among them only if it was one of those. */
    List<Scored> designs();

    /** The designs, and then the rival unless it is one of them: all that there is to set side by side. */
    default List<Scored> compared() {
        return Stream.concat(designs().stream(), Stream.of(rival())).distinct().toList();
    }

    /** The other design, or else the optimum. */
    Scored rival();

    /** The exponential of the difference of their objectives, run for run: zero if the design cannot estimate what the criterion needs, and infinite if only the rival cannot. */
    double efficiency();

    /** That of the rival, if it is the optimum. */
    Optional<Certificate> certificate();

    /** That of the design for ordinary regression against the optimum, where it is another design. */
    OptionalDouble regressionEfficiency();

    /** The units at which the design's sensitivity peaks, best first; if it is singular, those that would mend most. */
    List<Peak> additions();

    /** That of the design, unless it is singular. */
    Optional<Field> sensitivity();

    /** That of the efficiency over draws, if the parameters are uncertain. */
    Optional<Distribution> distribution();

    List<Finding> findings();

    /** What the user must know, in sentences. */
    List<String> warnings();

    /** The runs of the design assessed, in an order randomised by the seed. */
    RunSheet runSheet();

    long seed();

    /** Whether a time limit or the caller cut the work short. */
    boolean stoppedEarly();

    /** How many more runs the design needs to match the rival, as a share of the rival's: 1/efficiency − 1. */
    default double extraShare() {
        return 1 / efficiency() - 1;
    }

    /**
     * The runs to add to an exact design, in its own proportions, to match a rival of its present size. They fill whole
     * units, and are zero if it is already as good. Absent if it is approximate, or no number of runs would do.
     */
    default OptionalLong extraRuns() {
        if (!design().design().isExact() || !(efficiency() > 1e-12)) {
            return OptionalLong.empty();
        }
        long units = Math.round(
                Math.ceil((design().design().total() + study().existing().size()) * extraShare() - 1e-3));
        return OptionalLong.of((long) Math.ceil((double) Math.max(0, units)
                * design().runs()
                / design().design().total()));
    }

    /** How the design stands to each of the problem's rules. */
    List<RuleStatus> rules();

    /** One of the designs of an assessment. */
    @Provided
    interface Scored {
        Plan plan();

        Design design();

        /** Against the rival, as {@link Assessment#efficiency()} defines it. */
        double efficiency();

        /** The design's own sensitivity, unless it cannot estimate what the criterion needs. */
        Optional<Field> sensitivity();

        /** That of the efficiency over draws, if the parameters are uncertain. A rival has one only against local optima. */
        Optional<Distribution> distribution();

        /** What the criterion has to say of this design, such as its worst case. */
        List<Finding> findings();

        /** How this design stands to each of the problem's rules. */
        List<RuleStatus> rules();

        /** The criterion's value, with any runs already made; not finite if the target cannot be estimated. */
        double value();

        /** The value's standard error, under a continuous prior. */
        OptionalDouble valueError();

        /** The new runs that the standard errors are for: the design's own if it is exact. */
        int runs();

        /** Those of each parameter that the design can estimate, as medians over any prior. */
        Map<String, Double> standardErrors();

        /** How precisely each target will be estimated, under each model in turn. */
        List<Precision> targets();

        /** One for each model. */
        List<Diagnostics> diagnostics();

        /** The parameters that the design cannot estimate. */
        List<String> inestimable();
    }

    /** Efficiencies at draws from the prior. */
    @Provided
    interface Distribution {
        /** Whether each efficiency is against the best approximate design for its own draw. */
        boolean isAgainstLocalOptima();

        int draws();

        /** In ascending order. */
        double[] efficiencies();

        double shareAboveOne();

        /** The efficiency below which a share of the draws lie, interpolated as R does by default. */
        double quantile(double share);

        default double min() {
            return quantile(0);
        }

        default double median() {
            return quantile(0.5);
        }

        default double max() {
            return quantile(1);
        }
    }
}
