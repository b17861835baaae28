package dev.kiefer.optimizers.internal.standard;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.standard.Experiment;
import dev.kiefer.api.standard.StandardDesign;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The central composite design, repeated for each combination of the factors that have no middle value. */
public final class CentralComposite implements StandardDesign {
    private static final String TITLE = "the central composite design";
    private static final int CENTRE_POINTS = 2;
    private static final Option<Double> RATIO = Option.number(
                    "ratio", "the distance of the axial points over that of the cube")
            .orElse("1");

    private final double ratio;

    private CentralComposite(Options options) {
        ratio = options.get(RATIO);
        if (ratio < 1) {
            throw options.error(
                    RATIO,
                    "the ratio after ccd: must be a number of at least 1",
                    "Give the distance of the axial points over that of the cube, as in ccd:1.414.");
        }
    }

    public static Extension<StandardDesign> extension() {
        return Extension.of(
                StandardDesign.class,
                "ccd",
                TITLE + ", with a cube, axial points and two centre points",
                CentralComposite::new,
                RATIO);
    }

    @Override
    public List<double[]> runs(Experiment experiment) {
        Grid grid = new Grid(experiment, TITLE);
        List<Factor> factors = experiment.region().factors();
        if (factors.stream().noneMatch(Grid::hasMiddle)) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    Location.NOWHERE,
                    "a central composite design needs a numeric factor with at least three levels",
                    "Use factorial instead.");
        }
        List<double[]> runs = new ArrayList<>(grid.combinations(grid.at(0.5 - 0.5 / ratio, 0.5 + 0.5 / ratio)));
        for (int j = 0; j < factors.size(); j++) {
            if (Grid.hasMiddle(factors.get(j))) {
                List<double[]> axial = new ArrayList<>(grid.at(0.5));
                axial.set(j, Grid.values(factors.get(j), 2));
                runs.addAll(grid.combinations(axial));
            }
        }
        Collections.nCopies(CENTRE_POINTS, grid.combinations(grid.at(0.5))).forEach(runs::addAll);
        return grid.fitted(runs);
    }
}
