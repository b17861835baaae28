package dev.kiefer.engine;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How good a design is.
 *
 * @param rival the other design, or else the optimum
 * @param efficiency exp of the difference of their objectives, run for run: zero if the design cannot estimate what the
 *     criterion needs, and infinite if only the rival cannot
 * @param certificate that of the rival, if it is the optimum
 * @param regressionEfficiency that of the design for ordinary regression against the optimum, where it is another design
 * @param additions the units at which the design's sensitivity peaks, best first; if it is singular, those that would mend most
 * @param sensitivity that of the design, unless it is singular
 * @param distribution of the efficiency over draws, if the parameters are uncertain
 * @param warnings what the user must know, in sentences
 */
public record Assessment(
        Study study,
        Scored design,
        Scored rival,
        double efficiency,
        Optional<Certificate> certificate,
        OptionalDouble regressionEfficiency,
        List<Peak> additions,
        Optional<Field> sensitivity,
        Optional<Distribution> distribution,
        List<Finding> findings,
        List<String> warnings,
        long seed,
        boolean stoppedEarly) {
    /**
     * One of the two designs.
     *
     * @param value the criterion's value, with any runs already made; not finite if the target cannot be estimated
     * @param valueError its standard error, under a continuous prior
     * @param runs the new runs that the standard errors are for: the design's own if it is exact
     * @param standardErrors of each parameter, as medians over any prior; none for a model that is singular
     * @param inestimable the parameters that the design cannot estimate
     */
    public record Scored(
            Plan plan,
            Design design,
            double value,
            OptionalDouble valueError,
            int runs,
            Map<String, Double> standardErrors,
            List<String> inestimable) {}

    /** Efficiencies at draws from the prior. */
    public static final class Distribution {
        /** Equal designs differ by rounding, and a local optimum is found only to about this. */
        private static final double TIE = 1e-6;

        private final double[] sorted;
        private final boolean local;

        private Distribution(double[] efficiencies, boolean local) {
            this.sorted = Arrays.stream(efficiencies).sorted().toArray();
            this.local = local;
        }

        public static Distribution againstRival(double[] efficiencies) {
            return new Distribution(efficiencies, false);
        }

        public static Distribution againstLocalOptima(double[] efficiencies) {
            return new Distribution(efficiencies, true);
        }

        /** Whether each efficiency is against the best approximate design for its own draw. */
        public boolean isAgainstLocalOptima() {
            return local;
        }

        public int draws() {
            return sorted.length;
        }

        /** In ascending order. */
        public double[] efficiencies() {
            return sorted.clone();
        }

        /** The efficiency below which a share of the draws lie, interpolated as R does by default. */
        public double quantile(double share) {
            double position = share * (sorted.length - 1);
            double below = sorted[(int) Math.floor(position)];
            double above = sorted[(int) Math.ceil(position)];
            return below == above ? below : below + (position - Math.floor(position)) * (above - below);
        }

        public double min() {
            return quantile(0);
        }

        public double median() {
            return quantile(0.5);
        }

        public double max() {
            return quantile(1);
        }

        public double shareAboveOne() {
            return (double) Arrays.stream(sorted)
                            .filter(efficiency -> efficiency > 1 + TIE)
                            .count()
                    / sorted.length;
        }
    }

    /** How many more runs the design needs to match the rival, as a share of the rival's: 1/efficiency − 1. */
    public double extraShare() {
        return 1 / efficiency - 1;
    }

    /**
     * The runs to add to an exact design, in its own proportions, to match a rival of its present size. They fill whole
     * units, and are zero if it is already as good. Absent if it is approximate, or no number of runs would do.
     */
    public OptionalLong extraRuns() {
        if (!design.design().isExact() || !(efficiency > 1e-12)) {
            return OptionalLong.empty();
        }
        long units =
                Math.round(Math.ceil((design.design().total() + study.existing().size()) * extraShare() - 1e-3));
        return OptionalLong.of(Math.max(0, units) * study.unit().runsPerUnit());
    }
}
