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
        return new View(scene.study(), scene.runs());
    }

    /** The figures that show where the runs are. */
    public static List<Figure> layout(Scene scene) {
        Study study = scene.study();
        View view = view(scene);
        List<MeanResponse> predictions = MeanResponse.of(study);
        int axes = drawableAxes(view);
        int size = study.unit().size();
        List<Figure> figures = new ArrayList<>();

        if (study.first().model().predictive().unit().size() > 1) {
            figures.add(new Groups(scene).chances());
        } else if (axes == 1 && !predictions.isEmpty()) {
            figures.add(new Curves(scene, view).response(predictions));
        } else if (axes == 2 && !predictions.isEmpty()) {
            figures.add(Surfaces.response(scene, view, predictions));
        } else if (size == 1 && study.region().factors().size() == 1) {
            figures.add(new Groups(scene).shares());
        }
        if (size > 1) {
            figures.add(new Groups(scene).settings(view));
        }
        if (study.region().factors().size()
                        > (axes == 0 || predictions.isEmpty() ? 1 : view.total().isPresent() ? 3 : 2)
                && (axes == 0 || scene.hasRivals())) {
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
        if (!scene.sensitive().isEmpty()) {
            if (axes == 1 && size == 1) {
                figures.add(new Curves(scene, view).sensitivity());
            } else if ((axes == 2 && size == 1)
                    || (axes == 1
                            && size == 2
                            && scene.shown().stream()
                                    .flatMap(one -> one.design().units().stream())
                                    .allMatch(unit -> study.unit().sizeOf(unit) == size)
                            && view.panels().size() == 1
                            && study.unit().sharedFactors().isEmpty())) {
                figures.add(Surfaces.sensitivity(scene, view));
            } else {
                figures.add(Profiles.of(scene, view));
            }
        }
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

    /** For runs that were not chosen by any fitted curve: the results so far, and where the next runs are. */
    public static List<Figure> search(Scene scene) {
        View view = view(scene);
        List<MeanResponse> predictions = MeanResponse.of(scene.study());
        return drawableAxes(view) == 1 && !predictions.isEmpty()
                ? List.of(new Curves(scene, view).search(predictions))
                : Projections.of(scene, view);
    }
}
