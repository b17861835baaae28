package dev.kiefer.report.internal.figure;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.Study;
import dev.kiefer.formats.internal.output.Numerals;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The region as the information sees it: the image of every setting under z = √u f(x), for which the design is that of
 * an ordinary regression. It is drawn for first-order models, whose last two coordinates show its shape.
 */
final class InducedRegion {
    private static final int MESH_LINES = 20;
    private static final int MESH_POINTS = 60;

    private InducedRegion() {}

    static boolean suits(Study study, View view) {
        return study.models().size() == 1
                && study.first().hasParameters()
                && study.first().prior().isFixed()
                && study.first().model() instanceof Univariate model
                && model.isLinear()
                && model.rank() == 1
                && model.parameters().size() == view.dimension() + 1
                && view.panels().size() == 1;
    }

    static Figure of(Scene scene, View view) {
        Model model = scene.study().first().model();
        double[] parameters = scene.study().first().prior().mean();
        View.Panel panel = view.panels().get(0);
        List<double[]> ends = Stream.of(0.0, 1.0)
                .map(share -> view.run(
                        panel,
                        view.varied().stream()
                                .limit(view.dimension())
                                .mapToDouble(j -> view.window(j).at(share))
                                .toArray()))
                .toList();
        Coordinate across = Coordinate.of(model, parameters, 1, ends);
        Coordinate up = Coordinate.of(model, parameters, view.dimension() == 1 ? 0 : 2, ends);
        Field x = across.field();
        Field y = up.field();
        Function<List<double[]>, Trace> image = runs -> new Trace(view.evaluate(x, runs), view.evaluate(y, runs));
        Chart chart = new Chart(Axis.of(across.title()), Axis.of(up.title())).withoutGrid();
        if (view.dimension() == 1) {
            int factor = view.varied().get(0);
            double[] values = view.window(factor).samples(240, view.used(factor));
            chart.add(Layer.lines(List.of(image.apply(Arrays.stream(values)
                            .mapToObj(value -> view.run(panel, value))
                            .toList())))
                    .named("induced region"));
        } else {
            Plane plane = Plane.of(view, panel);
            chart.add(Layer.lines(mesh().stream()
                            .map(line -> image.apply(
                                            line.stream().map(plane::unit).toList())
                                    .thinned())
                            .toList())
                    .colour(Palette.shade(0.55))
                    .size(0.3)
                    .named("image of a grid"));
            chart.add(Layer.lines(Contours.where(square -> view.contains(plane.unit(square))).stream()
                            .map(edge -> image.apply(
                                            edge.stream().map(plane::unit).toList())
                                    .thinned())
                            .toList())
                    .named("image of the edge"));
        }
        Marks.addAll(chart, scene, run -> Optional.of(new double[] {x.at(run), y.at(run)}));
        return Figure.squares(
                "induced-region",
                "The induced design region: each term of the model multiplied by √u, where u is the weight"
                        + " that a run has in the fit. The best runs lie at its extremes, as they do in ordinary regression."
                        + view.caveat(),
                List.of(chart));
    }

    private static List<List<double[]>> mesh() {
        List<List<double[]>> lines = new ArrayList<>();
        for (int line = 1; line < MESH_LINES; line++) {
            double fixed = (double) line / MESH_LINES;
            lines.add(IntStream.rangeClosed(0, MESH_POINTS)
                    .mapToObj(i -> new double[] {fixed, (double) i / MESH_POINTS})
                    .toList());
            lines.add(IntStream.rangeClosed(0, MESH_POINTS)
                    .mapToObj(i -> new double[] {(double) i / MESH_POINTS, fixed})
                    .toList());
        }
        return lines;
    }

    /** √u times one term. A term far from zero is measured from its middle, or the region would be a mere sliver. */
    private record Coordinate(String title, Field field) {
        static Coordinate of(Model model, double[] parameters, int index, List<double[]> ends) {
            double[][][] terms = new double[1][parameters.length][ends.size()];
            model.predictionGradients(
                    Batch.of(ends.toArray(double[][]::new)), parameters, Model.Response.PREDICTOR, terms);
            boolean hasIntercept = Arrays.stream(terms[0][0]).allMatch(term -> term == 1);
            double middle = (terms[0][index][0] + terms[0][index][1]) / 2;
            double length = Math.abs(terms[0][index][1] - terms[0][index][0]);
            double centre = hasIntercept && length > 0 && Math.abs(middle) > length && Double.isFinite(middle)
                    ? BigDecimal.valueOf(middle)
                            .setScale(1 - (int) Math.ceil(Math.log10(length)), RoundingMode.HALF_EVEN)
                            .doubleValue()
                    : 0;
            String name = model.parameters().get(index);
            String term = centre == 0
                    ? name
                    : "(" + name + (centre > 0 ? " − " : " + ") + Numerals.exact(Math.abs(centre)) + ")";
            return new Coordinate(hasIntercept && index == 0 ? "√u" : "√u × " + term, (runs, out) -> {
                double[][][] factor = new double[1][parameters.length][runs.size()];
                model.factor(runs, parameters, factor);
                System.arraycopy(factor[0][index], 0, out, 0, runs.size());
                Columns.addScaled(out, -centre, factor[0][0], runs.size());
            });
        }
    }
}
