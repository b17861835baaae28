package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.internal.GaussLegendre;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Space;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Some factors that vary independently of the rest, so that the region is a product of such parts. */
interface RegionPart {
    /** The dimension of the part, which is zero if it is a finite set. */
    int dimension();

    /** A rule with a Gauss rule along each dimension, unless it would have more than some number of nodes. */
    Optional<WeightedPoints> nodes(GaussLegendre gauss, int most);

    /** How many uniform numbers {@link #scatter} takes. */
    int uniforms();

    /** Sets the part's factors from uniform numbers, and returns the weight of that setting; zero if it is not allowed. */
    double scatter(DoubleSupplier uniform, double[] point);

    /** This part with rules that resolve the fine structure of a model, if it can have such. */
    default RegionPart resolving(Space space) {
        return this;
    }

    /** A finite set of nodes. */
    record Listed(WeightedPoints all) implements RegionPart {
        @Override
        public int dimension() {
            return 0;
        }

        @Override
        public Optional<WeightedPoints> nodes(GaussLegendre gauss, int most) {
            return Optional.of(all);
        }

        @Override
        public int uniforms() {
            return 1;
        }

        @Override
        public double scatter(DoubleSupplier uniform, double[] point) {
            return all.write((int) (uniform.getAsDouble() * all.size()), point, 0);
        }
    }

    /** A continuous factor that no constraint mentions. Each panel between its cuts, which include the ends, has a Gauss rule. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Range(int index, double[] cuts) implements RegionPart {

        /** Enough for a panel to each power of ten or two. */
        private static final int MOST_CUTS = 24;

        Range(int index, Factor factor) {
            this(index, new double[] {factor.lower(), factor.upper()});
        }

        @Override
        public RegionPart resolving(Space space) {
            return new Range(
                    index,
                    DoubleStream.concat(Arrays.stream(cuts), Arrays.stream(space.marks(index, MOST_CUTS)))
                            .filter(cut -> cuts[0] <= cut && cut <= cuts[cuts.length - 1])
                            .sorted()
                            .distinct()
                            .toArray());
        }

        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public Optional<WeightedPoints> nodes(GaussLegendre gauss, int most) {
            WeightedPoints nodes = new WeightedPoints(index);
            double[] point = new double[index + 1];
            if ((long) gauss.size() * (cuts.length - 1) > most) {
                return Optional.empty();
            }
            for (int panel = 1; panel < cuts.length; panel++) {
                double length = cuts[panel] - cuts[panel - 1];
                for (int i = 0; i < gauss.size(); i++) {
                    point[index] = cuts[panel - 1] + gauss.node(i) * length;
                    nodes.add(point, gauss.weight(i) * (length / width()));
                }
            }
            return Optional.of(nodes);
        }

        @Override
        public int uniforms() {
            return 1;
        }

        @Override
        public double scatter(DoubleSupplier uniform, double[] point) {
            // Each panel gets as many points, however short it is.
            double place = uniform.getAsDouble() * (cuts.length - 1);
            int panel = (int) place;
            double length = cuts[panel + 1] - cuts[panel];
            point[index] = cuts[panel] + (place - panel) * length;
            return (cuts.length - 1) * length / width();
        }

        private double width() {
            return cuts[cuts.length - 1] - cuts[0];
        }
    }
}
