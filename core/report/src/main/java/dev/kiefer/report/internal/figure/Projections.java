package dev.kiefer.report.internal.figure;

import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The runs seen along every pair of factors: the design below the diagonal and its rival above. */
final class Projections {
    private static final int MOST_FACTORS = 6;
    private static final int MOST_PANELS = 4;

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

    private static Marks.Placement along(int across, int up, Predicate<double[]> included) {
        return run -> Optional.of(new double[] {run[across], run[up]}).filter(spot -> included.test(run));
    }

    private static Figure matrix(
            Scene scene, View view, List<Integer> all, Predicate<double[]> included, String name, String title) {
        String subject = "The runs" + (title.isEmpty() ? "" : " with " + title);
        if (all.size() == 2) {
            Chart chart = new Chart(
                            view.window(all.get(0)).axis(),
                            view.window(all.get(1)).axis())
                    .titled(title);
            Marks.addAll(chart, scene, along(all.get(0), all.get(1), included));
            return Figure.squares(name, subject + "." + Marks.AREA + view.caveat(), List.of(chart));
        }
        List<Integer> factors = all.subList(0, Math.min(all.size(), MOST_FACTORS));
        int last = factors.size() - 1;
        int skipped = scene.rival().isPresent() ? 0 : 1;
        List<Chart> charts = new ArrayList<>();
        for (int row = skipped; row <= last; row++) {
            for (int column = 0; column <= last - skipped; column++) {
                int across = factors.get(column);
                int up = factors.get(row);
                Marks.Placement placement = along(across, up, included);
                Chart chart =
                        new Chart(view.window(across).axis(), view.window(up).axis());
                if (row > column) {
                    Marks.addMade(chart, scene, placement)
                            .add(Marks.design(
                                    scene.design().label(),
                                    scene.runsOf(scene.design().design()),
                                    placement));
                } else if (row < column) {
                    scene.rival()
                            .ifPresent(rival ->
                                    chart.add(Marks.rival(rival.label(), scene.runsOf(rival.design()), placement)));
                }
                charts.add(chart.titled(title));
            }
        }
        String caption = subject + ", seen along each pair of "
                + (factors.size() < all.size() ? "the first " + MOST_FACTORS + " " : "") + "factors"
                + scene.rival()
                        .map(rival -> ": " + scene.design().label() + " below the diagonal and " + rival.label()
                                + " above it.")
                        .orElse(".");
        return Figure.matrix(name, caption + Marks.AREA + view.caveat(), charts, factors.size() - skipped);
    }
}
