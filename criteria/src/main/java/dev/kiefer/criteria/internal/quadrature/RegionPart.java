package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.internal.GaussLegendre;
import dev.kiefer.api.region.Factor;
import java.util.Optional;
import java.util.function.DoubleSupplier;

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

    /** A finite set of equally weighted nodes. */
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

    /** A continuous factor that no constraint mentions. */
    record Range(int index, Factor factor) implements RegionPart {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public Optional<WeightedPoints> nodes(GaussLegendre gauss, int most) {
            WeightedPoints nodes = new WeightedPoints(index);
            double[] point = new double[index + 1];
            for (int i = 0; i < gauss.size(); i++) {
                point[index] = at(gauss.node(i));
                nodes.add(point, gauss.weight(i));
            }
            return Optional.of(nodes);
        }

        @Override
        public int uniforms() {
            return 1;
        }

        @Override
        public double scatter(DoubleSupplier uniform, double[] point) {
            point[index] = at(uniform.getAsDouble());
            return 1;
        }

        private double at(double share) {
            return factor.lower() + share * (factor.upper() - factor.lower());
        }
    }
}
