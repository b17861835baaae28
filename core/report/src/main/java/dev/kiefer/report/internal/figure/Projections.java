package dev.kiefer.report.internal.figure;

import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The runs seen along every pair of factors: the design below the diagonal and any others above. */
final class Projections {
    private static final int MOST_FACTORS = 6;
    private static final int MOST_PANELS = 4;

    /** In the small charts of a matrix, settings within one of so many parts of an axis share a symbol, lest one hide another. */
    private static final int PARTS = 24;

    private Projections() {}

    /** A figure for each category if they are few; otherwise one, in which categories are axes too. */
    static List<Figure> of(Scene scene, View view) {
        List<View.Panel> panels = view.panels();
        if (panels.size() < 2 || panels.size() > MOST_PANELS || view.varied().size() < 2) {
            List<Integer> all =
                    IntStream.range(0, view.region().factors().size()).boxed().toList();
            return all.size() < 2 ? List.of() : List.of(matrix(scene, view, all, run -> true, "projections", ""));
        }
        return IntStream.range(0, panels.size())
                .mapToObj(i -> matrix(
                        scene,
                        view,
                        view.varied(),
                        run -> view.isIn(panels.get(i), run),
                        "projections-" + (i + 1),
                        panels.get(i).title()))
                .toList();
    }

    private static Marks.Placement along(View view, int across, int up, Predicate<double[]> included) {
        return run -> Optional.of(new double[] {
                    view.window(across).position(run[across]), view.window(up).position(run[up])
                })
                .filter(spot -> included.test(run));
    }

    /** The placement in which a run that lies close to an earlier one takes its spot. */
    private static Marks.Placement merging(Marks.Placement exact, Window across, Window up) {
        List<double[]> taken = new ArrayList<>();
        return run -> exact.apply(run)
                .map(spot -> taken.stream()
                        .filter(other -> Math.abs(other[0] - spot[0]) * PARTS <= across.length()
                                && Math.abs(other[1] - spot[1]) * PARTS <= up.length())
                        .findFirst()
                        .orElseGet(() -> {
                            taken.add(spot);
                            return spot;
                        }));
    }

    private static Figure matrix(
            Scene scene, View view, List<Integer> all, Predicate<double[]> included, String name, String title) {
        String subject = "The runs" + (title.isEmpty() ? "" : " with " + title);
        if (all.size() == 2) {
            Chart chart = new Chart(
                            view.window(all.get(0)).axis(),
                            view.window(all.get(1)).axis())
                    .titled(title);
            Marks.addAll(chart, scene, along(view, all.get(0), all.get(1), included));
            return Figure.squares(name, subject + "." + Marks.caption(scene) + view.caveat(), List.of(chart));
        }
        List<Integer> factors = all.subList(0, Math.min(all.size(), MOST_FACTORS));
        int last = factors.size() - 1;
        int skipped = scene.hasRivals() ? 0 : 1;
        List<Chart> charts = new ArrayList<>();
        for (int row = skipped; row <= last; row++) {
            for (int column = 0; column <= last - skipped; column++) {
                int across = factors.get(column);
                int up = factors.get(row);
                Marks.Placement placement =
                        merging(along(view, across, up, included), view.window(across), view.window(up));
                Chart chart =
                        new Chart(view.window(across).axis(), view.window(up).axis()).sharingLabels();
                if (row > column) {
                    Marks.addRuns(
                            Marks.addMade(chart, scene, scene.study().existing(), placement), scene, 0, placement);
                } else if (row < column) {
                    Marks.addRivals(chart, scene, placement);
                } else if (scene.hasRivals()) {
                    double[] ends = view.window(up).positions(new double[] {
                        view.window(up).lower(), view.window(up).upper()
                    });
                    chart.withoutGrid()
                            .add(Layer.line(ends, ends).colour(Palette.GREY).size(0.3));
                }
                charts.add(chart);
            }
        }
        String caption = subject + ", seen along each pair of "
                + (factors.size() < all.size() ? "the first " + MOST_FACTORS + " " : "") + "factors"
                + (scene.hasRivals()
                        ? ": " + scene.design().label() + " below the diagonal, and "
                                + Prose.list(scene.shown().stream()
                                        .skip(1)
                                        .map(Scene.Shown::label)
                                        .toList()) + " above it."
                        : ".");
        return Figure.matrix(name, caption + Marks.caption(scene) + view.caveat(), charts, factors.size() - skipped);
    }
}
