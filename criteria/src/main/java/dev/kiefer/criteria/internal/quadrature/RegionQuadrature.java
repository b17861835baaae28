package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.Location;
import dev.kiefer.api.internal.GaussLegendre;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;

/** Rules for the average over the units of a region: products of Gauss rules, or quasi-random points. Thread-safe. */
public final class RegionQuadrature {
    private static final int MOST_TRIES = 1 << 22;

    private final Region region;
    private final UnitShape shape;
    private final Location location;
    private final List<RegionPart> parts;
    private final int width;
    private final boolean isFiniteSet;
    private final Map<List<Integer>, Optional<QuadratureRule>> products = new HashMap<>();
    private final Map<Integer, QuadratureRule> scatters = new HashMap<>();

    /** The rules for the average over {@code averaged}, whose factors are those of the problem's {@code region}. */
    public static RegionQuadrature over(Region averaged, Region region, UnitShape shape, Location location) {
        return new RegionQuadrature(region, shape, location, RegionParts.of(averaged));
    }

    /** The rules for the weighted average over some single runs. */
    public static RegionQuadrature over(Design settings, Region region, UnitShape shape, Location location) {
        return new RegionQuadrature(region, shape, location, RegionParts.of(settings));
    }

    private RegionQuadrature(Region region, UnitShape shape, Location location, List<RegionPart> parts) {
        this.region = region;
        this.shape = shape;
        this.location = location;
        this.parts = parts;
        width = region.factors().size();
        isFiniteSet = shape.distinct() && !shape.ordered() && parts.stream().allMatch(part -> part.dimension() == 0);
    }

    /** These rules, cut into panels wherever a space marks fine structure. */
    public RegionQuadrature resolving(Space space) {
        return new RegionQuadrature(
                region,
                shape,
                location,
                parts.stream().map(part -> part.resolving(space)).toList());
    }

    public Location location() {
        return location;
    }

    public String describe(double[] unit) {
        return region.describe(unit);
    }

    /** The continuous dimensions of a unit. */
    public int dimension() {
        return shape.size() * parts.stream().mapToInt(RegionPart::dimension).sum();
    }

    /** An order that gives about a hundred points, so that two rules do not agree by missing the same feature. */
    public int firstOrder() {
        return dimension() == 0 ? 1 : (int) Math.max(2, Math.min(40, Math.pow(101, 1.0 / dimension())));
    }

    public int nextOrder(int order) {
        return order >= GaussLegendre.MOST
                ? 2 * order
                : Math.min(GaussLegendre.MOST, order + Math.max(1, order / Math.max(2, dimension())));
    }

    /** The product rule of an order, unless it has more than some number of points. */
    public synchronized Optional<QuadratureRule> product(int order, int most) {
        return products.computeIfAbsent(List.of(order, most), key -> {
            if (Math.pow(order, dimension()) > most || order > 1 << 17) {
                return Optional.empty();
            }
            GaussLegendre gauss = new GaussLegendre(order);
            List<WeightedPoints> nodes = parts.stream()
                    .flatMap(part -> part.nodes(gauss, most).stream())
                    .toList();
            double size =
                    Math.pow(nodes.stream().mapToDouble(WeightedPoints::size).reduce(1, (a, b) -> a * b), shape.size());
            if (nodes.size() < parts.size() || size > most) {
                return Optional.empty();
            }
            if (size == 0) {
                throw RegionParts.unmeasurable().orAt(location);
            }
            return Optional.of(each -> {
                Batcher batcher = new Batcher(width * shape.size(), each);
                enumerate(nodes, 0, new double[width * shape.size()], 1, batcher);
                return batcher.finish();
            });
        });
    }

    private void enumerate(List<WeightedPoints> nodes, int depth, double[] unit, double weight, Batcher batcher) {
        if (depth == nodes.size() * shape.size()) {
            // Each set of distinct points from a finite region comes up equally often, so one order of it will do.
            if (!isFiniteSet || IntStream.range(1, shape.size()).allMatch(run -> compare(unit, run - 1, run) < 0)) {
                batcher.add(unit, weight);
            }
            return;
        }
        WeightedPoints part = nodes.get(depth % nodes.size());
        for (int node = 0; node < part.size(); node++) {
            enumerate(nodes, depth + 1, unit, weight * part.write(node, unit, depth / nodes.size() * width), batcher);
        }
    }

    private int compare(double[] unit, int first, int second) {
        return Arrays.compare(unit, first * width, (first + 1) * width, unit, second * width, (second + 1) * width);
    }

    /** At least some number of Sobol points in the region, or as many as can be found. */
    public synchronized QuadratureRule scattered(int count) {
        return scatters.computeIfAbsent(count, key -> {
            SobolSequenceGenerator sobol = new SobolSequenceGenerator(
                    shape.size() * parts.stream().mapToInt(RegionPart::uniforms).sum());
            WeightedPoints found =
                    new WeightedPoints(IntStream.range(0, width * shape.size()).toArray());
            double[] unit = new double[width * shape.size()];
            // The points are evenly spread only in runs whose length is a power of two.
            for (int tries = 0;
                    tries < MOST_TRIES && (found.size() < count / 2 || tries < count || Integer.bitCount(tries) > 1);
                    tries++) {
                double weight = scatter(
                        Arrays.stream(sobol.nextVector())
                                .map(u -> (u + 0.5 / count + 0.5 / MOST_TRIES) % 1)
                                .iterator()::nextDouble,
                        unit);
                if (weight > 0) {
                    found.add(unit, weight);
                }
            }
            if (found.size() < Math.min(count, 1000) / 2) {
                throw RegionParts.unmeasurable().orAt(location);
            }
            return each -> {
                Batcher batcher = new Batcher(unit.length, each);
                double[] copy = new double[unit.length];
                for (int node = 0; node < found.size(); node++) {
                    batcher.add(copy, found.write(node, copy, 0));
                }
                return batcher.finish();
            };
        });
    }

    private double scatter(DoubleSupplier uniform, double[] unit) {
        double weight = 1;
        double[] point = new double[width];
        for (int run = 0; run < shape.size() && weight > 0; run++) {
            for (RegionPart part : parts) {
                weight *= part.scatter(uniform, point);
            }
            System.arraycopy(point, 0, unit, run * width, width);
            for (int other = 0; other < run && shape.distinct(); other++) {
                weight = compare(unit, other, run) == 0 ? 0 : weight;
            }
        }
        return weight;
    }
}
