package dev.kiefer.api.region;

import dev.kiefer.api.Provided;
import dev.kiefer.api.numeric.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;

/**
 * The units that a design may use, and the ways to move among them. It hides ranges, levels, constraints, candidates
 * and shared factors from algorithms. Infinite ranges are cut at {@link #FAR}.
 */
@Provided
public interface Space extends Domain {
    /** The largest size that a factor with an infinite range can take. */
    double FAR = 1e15;

    Region region();

    UnitShape shape();

    /** The coordinates of one unit. */
    int dimension();

    /** The factor that a coordinate sets. */
    default Factor factor(int coordinate) {
        List<Factor> factors = region().factors();
        return factors.get(coordinate % factors.size());
    }

    /** The coordinates that can vary continuously. A shared factor is listed for the first run only. */
    int[] continuousCoordinates();

    /** Sets a coordinate, in every run of the unit if its factor is shared. */
    void set(double[] unit, int coordinate, double value);

    /** Whether every run of the unit is within the ranges and meets the constraints, on a level or not. */
    boolean isInside(double[] unit);

    /** Whether a design may use the unit. */
    boolean allows(double[] unit);

    /** A random unit. They spread over the whole space, but not always evenly. */
    double[] random(RandomGenerator random);

    /**
     * The allowed units that differ from this one mainly in one coordinate: about {@code count} spread over the factor's
     * range, and some ever closer to the unit itself. Other coordinates change only as constraints force them to.
     */
    List<double[]> line(double[] unit, int coordinate, int count);

    /** The allowed units that have one run of this unit replaced by each of some points, but for its shared factors. */
    default List<double[]> replacements(double[] unit, int run, List<double[]> points) {
        List<double[]> units = new ArrayList<>();
        for (double[] point : points) {
            double[] moved = unit.clone();
            System.arraycopy(point, 0, moved, run * point.length, point.length);
            for (int shared : shape().sharedFactors()) {
                moved[run * point.length + shared] = unit[shared];
            }
            if (allows(moved)) {
                units.add(moved);
            }
        }
        return units;
    }

    /** The distinct points that some units are made of. */
    default List<double[]> runsOf(List<double[]> units) {
        int factors = region().factors().size();
        Set<double[]> points = new TreeSet<>(Arrays::compare);
        for (double[] unit : units) {
            for (int start = 0; start < unit.length; start += factors) {
                points.add(Arrays.copyOfRange(unit, start, start + factors));
            }
        }
        return List.copyOf(points);
    }

    /** The unit with its points in a standard order, unless their order matters. */
    double[] canonical(double[] unit);

    /**
     * For each coordinate, about how far it can move from the unit before the field changes by a good part of its
     * value; zero for a coordinate that cannot vary continuously.
     */
    double[] scales(Field field, double[] unit);

    /**
     * At most {@code count} ascending values of a coordinate around which the model changes on a scale far below the factor's range,
     * so that an even grid would miss it. Most models have none.
     */
    double[] marks(int coordinate, int count);

    /**
     * The part of this space around a unit within which no rule's condition changes, so that the rules are smooth there. A
     * coordinate that a condition such as {@code dose == 0} holds in place has the scale zero.
     */
    default Space pieceAt(double[] unit) {
        return this;
    }

    /** The slope of a field at each unit, by differences over a small part of that unit's {@link #scales}. */
    double[][] slopes(Field field, double[][] units, double[][] scales);
}
