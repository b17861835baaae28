package dev.kiefer.report.internal.figure;

import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.plot.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Chooses the figures that suit a design. */
public final class DesignFigures {
    private DesignFigures() {}

    /** All the figures of a scene. */
    public static List<Figure> of(Scene scene) {
        return Stream.concat(layout(scene).stream(), evidence(scene).stream()).toList();
    }

    private static View view(Scene scene) {
        return new View(
                scene.study(),
                scene.designs().stream()
                        .flatMap(design -> scene.runsOf(design).units().stream())
                        .toList());
    }

    /** The figures that show where the runs are. */
    public static List<Figure> layout(Scene scene) {
        Study study = scene.study();
        View view = view(scene);
        List<Prediction> predictions = Prediction.of(study);
        int axes = drawableAxes(view);
        int size = study.unit().size();
        List<Figure> figures = new ArrayList<>();
        if (size > 1) {
            figures.add(new Groups(scene).settings(view));
        }
        if (study.first().model().predictive().unit().size() > 1) {
            figures.add(new Groups(scene).chances());
        } else if (axes == 1 && !predictions.isEmpty()) {
            figures.add(new Curves(scene, view).response(predictions));
        } else if (axes == 2 && !predictions.isEmpty()) {
            figures.add(Surfaces.response(scene, view, predictions));
        } else if (size == 1 && study.region().factors().size() == 1 && axes == 0) {
            figures.add(new Groups(scene).shares());
        }
        if (study.region().factors().size()
                        > (axes == 0 || predictions.isEmpty() ? 1 : view.total().isPresent() ? 3 : 2)
                && (axes == 0 || scene.rival().isPresent())) {
            figures.addAll(Projections.of(scene, view));
        }
        return figures;
    }

    /** The figures that show why the runs are there. */
    public static List<Figure> evidence(Scene scene) {
        Study study = scene.study();
        View view = view(scene);
        int axes = drawableAxes(view);
        int size = study.unit().size();
        List<Figure> figures = new ArrayList<>();
        scene.sensitivity().map(Scene.Sensitivity::field).ifPresent(field -> {
            if (axes == 1 && size == 1) {
                figures.add(new Curves(scene, view).sensitivity(field));
            } else if ((axes == 2 && size == 1)
                    || (axes == 1
                            && size == 2
                            && scene.design().design().units().stream()
                                    .allMatch(unit -> study.unit().sizeOf(unit) == size)
                            && view.panels().size() == 1
                            && study.unit().sharedFactors().isEmpty())) {
                figures.add(Surfaces.sensitivity(scene, view, field));
            } else {
                figures.add(Profiles.of(scene, view, field));
            }
        });
        if (axes > 0 && size == 1 && InducedRegion.suits(study, view)) {
            figures.add(InducedRegion.of(scene, view));
        }
        return figures;
    }

    /** One or two if the region can be drawn as curves or as surfaces; otherwise zero. */
    static int drawableAxes(View view) {
        List<View.Panel> panels = view.panels();
        if (view.dimension() == 1 && !panels.isEmpty()) {
            return 1;
        }
        if (view.dimension() != 2 || panels.size() > Surfaces.MOST_PANELS) {
            return 0;
        }
        // An equality other than a mixture's leaves only a line, which random points of the plane never hit.
        RandomGenerator random = new SplittableRandom(1);
        boolean hasArea = panels.stream()
                .map(panel -> Plane.of(view, panel))
                .anyMatch(plane -> Stream.generate(
                                () -> plane.unit(random.doubles(2).toArray()))
                        .limit(500)
                        .anyMatch(view::contains));
        return hasArea ? 2 : 0;
    }

    static String sensitivityCaption(Scene scene, String detail) {
        String unit = scene.study().unit().name();
        return "The sensitivity of " + scene.sensitivity().orElseThrow().owner() + ": how much one more " + unit
                + " would add, compared with an average " + unit
                + " of that design. A design is optimal if its sensitivity nowhere exceeds 1"
                + (scene.rival().isPresent() && scene.design().design().isExact()
                        ? ", though with few whole " + unit + "s even the best one may exceed it."
                        : ".")
                + detail;
    }
}
