package dev.kiefer.engine.internal.region;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** TEMPORARY, so that the reader compiles and runs: the lead's class replaces this file. */
public final class Regions {
    private Regions() {}

    public static Region of(
            List<Factor> factors,
            List<Node> constraints,
            Map<String, Double> constants,
            Optional<List<double[]>> candidates,
            Location where) {
        return new Region() {
            @Override
            public List<Factor> factors() {
                return factors;
            }

            @Override
            public boolean contains(double[] point) {
                throw new UnsupportedOperationException("regions have not landed");
            }

            @Override
            public boolean isBox() {
                return constraints.isEmpty() && candidates.isEmpty();
            }

            @Override
            public Optional<List<double[]>> candidates() {
                return candidates;
            }

            @Override
            public Space space(UnitShape shape) {
                throw new UnsupportedOperationException("regions have not landed");
            }
        };
    }
}
