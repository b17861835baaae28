package dev.kiefer.report.internal.text;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The settings of a continuous factor, rounded for reading. Four digits of their spread usually do, but a dose of 0.1 beside one of
 * 10⁹ must not be shown as zero. So a setting gets more digits until the model sees no difference.
 */
public final class SettingsColumn {

    /** Rounding may change the gradient of a mean by this share of its largest size in the design. */
    private static final double UNNOTICED = 0.02;

    private static final int FEWEST_DIGITS = 3;

    /** With these a double is exact. */
    private static final int ALL_DIGITS = 17;

    private final Model model;
    private final double[] parameters;
    private final int factor;

    /** The largest size of each element of the gradients. */
    private final double[] sizes;

    private SettingsColumn(Model model, double[] parameters, List<double[]> points, int factor) {
        this.model = model;
        this.parameters = parameters;
        this.factor = factor;
        sizes = Arrays.stream(
                        Matrices.transpose(points.stream().map(this::gradients).toArray(double[][]::new)))
                .mapToDouble(element -> Columns.largest(element, element.length))
                .toArray();
    }

    /** The text of one factor in each of some runs. */
    public static List<String> of(Study study, List<double[]> points, int factor) {
        List<String> texts = Numbers.column(
                points.stream().mapToDouble(point -> point[factor]).toArray());
        for (Study.Member member : study.models()) {
            Model model = member.model().predictive();
            double[] parameters = member.prior().mean();
            if (model.unit().isRun() && model.parameters().size() == parameters.length) {
                texts = new SettingsColumn(model, parameters, points, factor).faithful(points, texts);
            }
        }
        return texts;
    }

    private List<String> faithful(List<double[]> points, List<String> texts) {
        List<String> faithful = new ArrayList<>();
        boolean isChanged = false;
        for (int row = 0; row < points.size(); row++) {
            double[] point = points.get(row);
            String text = texts.get(row);
            for (int digits = FEWEST_DIGITS; digits <= ALL_DIGITS && isNoticed(point, text); digits++) {
                text = Numbers.significant(point[factor], digits);
                isChanged = true;
            }
            faithful.add(text);
        }
        // Once one setting needs digits of its own, shared decimals only add zeros to the others.
        return isChanged
                ? faithful.stream()
                        .map(text -> Numbers.significant(Double.parseDouble(text), ALL_DIGITS))
                        .toList()
                : texts;
    }

    private boolean isNoticed(double[] point, String text) {
        double[] rounded = point.clone();
        rounded[factor] = Double.parseDouble(text);
        if (rounded[factor] == point[factor]) {
            return false;
        }
        double[] exact = gradients(point);
        double[] shown = gradients(rounded);
        return IntStream.range(0, sizes.length).anyMatch(k -> !(Math.abs(shown[k] - exact[k]) <= UNNOTICED * sizes[k]));
    }

    private double[] gradients(double[] point) {
        return Arrays.stream(model.predictionGradient(point, parameters, Model.Response.MEAN))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
