package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.region.Axes;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.search.Discretisation;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.search.PeakFinder;
import dev.kiefer.engine.internal.search.SteepPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Refuses a model that is undefined somewhere in the region, or whose information grows without bound. */
public record RegionCheck(CheckedModel model, Discretisation discretisation, Workers workers) {
    /** Information is unbounded if it is larger beyond this distance than within a thousandth of it. */
    private static final double REMOTE = 1e12;

    void run(double[] parameters) {
        UnitSpace space = discretisation.space();
        for (int j : space.continuousCoordinates()) {
            if (!space.factor(j).isBounded()) {
                checkGrowth(parameters, j);
            }
        }
        Optional<Field> strain = model.model().strain(parameters);
        if (strain.isPresent()) {
            // The search climbs positive fields, so the strain is passed through an increasing positive function.
            Field positive = (units, out) -> {
                strain.get().fill(units, out);
                for (int lane = 0; lane < units.size(); lane++) {
                    double size = 1 + Math.log1p(Math.min(Math.abs(out[lane]), 1e300));
                    out[lane] = Double.isNaN(size) ? 1e3 : out[lane] >= 0 ? size : 1 / size;
                }
            };
            List<Peak> peaks = new PeakFinder(discretisation, model.cost(), workers).scout(positive, List.of(), 0);
            peaks.stream().limit(8).forEach(peak -> model.check(peak.unit(), parameters));
        }
    }

    private void checkGrowth(double[] parameters, int coordinate) {
        UnitSpace space = discretisation.full().space();
        RandomGenerator random = new SplittableRandom(coordinate);
        List<double[]> units = new ArrayList<>();
        for (int line = 0; line < 4; line++) {
            for (double[] unit : space.line(space.random(random), coordinate, 65)) {
                units.add(unit);
                // Along a ridge, one factor can offset another for ever.
                for (int other : space.continuousCoordinates()) {
                    if (line == 0
                            && other != coordinate
                            && !space.factor(other).isBounded()
                            && Math.abs(unit[coordinate]) > 1e6) {
                        units.addAll(
                                SteepPoints.along(space, new InformativeSpace.Case(model, parameters), unit, other));
                    }
                }
            }
        }
        double[][] factors = model.factors(units, parameters);
        int rank = factors[0].length / units.size();
        for (double[] row : factors) {
            double near = 0;
            double far = 0;
            double direction = 0;
            for (int a = 0; a < row.length; a++) {
                double[] unit = units.get(a / rank);
                double distance = Math.abs(unit[coordinate] - Axes.anchor(space.factor(coordinate)));
                double size = Math.abs(row[a]);
                if (!Double.isFinite(size) && overflows(unit, parameters)) {
                    throw unbounded(
                            space.factor(coordinate), unit[coordinate], "grows without bound", model.location());
                }
                near = distance <= REMOTE / 1e3 && size > near ? size : near;
                if (distance >= REMOTE && size > far) {
                    far = size;
                    direction = unit[coordinate];
                }
            }
            if (far > 1.05 * near) {
                throw unbounded(space.factor(coordinate), direction, "grows without bound", model.location());
            }
        }
    }

    private boolean overflows(double[] unit, double[] parameters) {
        return Arrays.stream(model.model().predict(unit, parameters, Model.Response.MEAN))
                        .anyMatch(mean -> mean == Double.POSITIVE_INFINITY)
                && Arrays.stream(unit).anyMatch(value -> Math.abs(value) > 1e6);
    }

    public static InputException unbounded(Factor factor, double towards, String behaviour, Location location) {
        boolean up = towards > Axes.anchor(factor);
        return new InputException(
                InputException.Kind.UNBOUNDED,
                location,
                "the information " + behaviour + " as " + factor.name() + " goes to "
                        + (up ? "infinity" : "minus infinity") + ", so no design is best",
                "Give " + factor.name() + " a finite " + (up ? "upper" : "lower") + " limit.");
    }
}
