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
import java.util.stream.IntStream;

/**
 * The three-level designs of Box and Behnken (1960), which have no run at a corner: a few factors at a time take both ends
 * of their ranges while the rest stay in the middle. The design is repeated for each combination of the factors that have
 * no middle value.
 */
public final class BoxBehnken implements StandardDesign {
    private static final String TITLE = "the Box-Behnken design";
    private static final Option<Integer> CENTRE_POINTS = Option.integer(
                    "centre-points", "how many runs are at the centre; 3 by default, and 6 from five factors on")
            .requiring(count -> count >= 1 && count <= 1000, "from 1 to 1000")
            .optional();

    private final Options options;

    private BoxBehnken(Options options) {
        this.options = options;
    }

    public static Extension<StandardDesign> extension() {
        return Extension.of(
                StandardDesign.class,
                "box-behnken",
                TITLE + ", with three levels and no run at a corner",
                BoxBehnken::new,
                CENTRE_POINTS);
    }

    @Override
    public List<double[]> runs(Experiment experiment) {
        Grid grid = new Grid(experiment, TITLE);
        List<Factor> factors = experiment.region().factors();
        int[] varied = IntStream.range(0, factors.size())
                .filter(j -> Grid.hasMiddle(factors.get(j)))
                .toArray();
        if (varied.length < 3) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    Location.NOWHERE,
                    "a Box-Behnken design needs three numeric factors with at least three levels each, but the problem has "
                            + varied.length,
                    "Use ccd or factorial instead.");
        }
        List<double[]> runs = new ArrayList<>();
        for (int[] together : variedTogether(varied.length)) {
            List<double[]> values = new ArrayList<>(grid.at(0.5));
            for (int member : together) {
                values.set(varied[member], Grid.values(factors.get(varied[member]), 2));
            }
            runs.addAll(grid.combinations(values));
        }
        int centrePoints = options.find(CENTRE_POINTS).orElse(varied.length < 5 ? 3 : 6);
        Collections.nCopies(centrePoints, grid.combinations(grid.at(0.5))).forEach(runs::addAll);
        return grid.fitted(runs);
    }

    /** Every pair of factors; but for six or seven, the shifts of one triple hold every pair in fewer runs. */
    private static List<int[]> variedTogether(int factors) {
        List<int[]> sets = new ArrayList<>();
        for (int i = 0; i < factors; i++) {
            if (factors == 6 || factors == 7) {
                sets.add(new int[] {i, (i + 1) % factors, (i + 3) % factors});
            } else {
                for (int j = i + 1; j < factors; j++) {
                    sets.add(new int[] {i, j});
                }
            }
        }
        return sets;
    }
}
