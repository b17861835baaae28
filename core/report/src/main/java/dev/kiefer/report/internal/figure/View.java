package dev.kiefer.report.internal.figure;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.Prose;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a region is laid out on the page. Factors with few values become panels, and the rest axes. In a mixture the last
 * proportion follows from the others, so it needs no axis.
 */
final class View {
    private static final int MOST_PANELS = 16;
    private static final int FEW_LEVELS = 4;
    private static final int PROBES = 300;

    /** More levels than this are an even grid, and not a list of doses. */
    private static final int MOST_LISTED = 60;

    /** Where the titles of panels would be longer, they give the categories without the names of their factors. */
    private static final int LONGEST_TITLE = 36;

    /** One combination of the factors that are not axes, held in a point whose other coordinates mean nothing. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Panel(String title, double[] point) {}

    private final Study study;
    private final Region region;
    private final List<double[]> runs;
    private final List<Window> windows = new ArrayList<>();
    private final List<Integer> held;
    private final List<Integer> varied;
    private final OptionalDouble total;

    /** A view in which all the given runs can be seen. */
    View(Study study, List<double[]> runs) {
        this.study = study;
        region = study.region();
        this.runs = runs;
        List<double[]> probes = probes(region);
        List<Factor> factors = region.factors();
        for (int j = 0; j < factors.size(); j++) {
            Factor factor = factors.get(j);
            double[] allowed = probes.isEmpty() || factor.isCategorical()
                    ? new double[] {factor.lower(), factor.upper()}
                    : column(probes, j);
            windows.add(Window.around(
                    factor, study.label(factor), used(j), Arrays.stream(allowed).summaryStatistics()));
        }
        List<Integer> few = indices(j -> isLabel(j) || (isFew(j) && isOnLevels(j)));
        held = few.size() < factors.size() && combinations(few) <= MOST_PANELS ? few : indices(this::isLabel);
        varied = indices(j -> !held.contains(j));
        DoubleSummaryStatistics sums = probes.stream()
                .mapToDouble(point -> varied.stream().mapToDouble(j -> point[j]).sum())
                .summaryStatistics();
        boolean isMixture = varied.size() > 1
                && sums.getCount() > 0
                && sums.getMax() - sums.getMin() < 1e-7 * Math.abs(sums.getMax());
        total = isMixture
                ? OptionalDouble.of(new BigDecimal(sums.getAverage())
                        .round(new MathContext(10))
                        .doubleValue())
                : OptionalDouble.empty();
        for (int j = 0; j < factors.size() && !isMixture; j++) {
            windows.set(j, scaled(study, windows.get(j), allowedSettings(region, j)));
        }
    }

    /** A window on a logarithmic axis if its settings are a series of doses, or if the model takes the factor's logarithm. */
    static Window scaled(Study study, Window window, double[] settings) {
        Pattern logged = Pattern.compile(
                "\\blog(2|10)?\\(`?" + Pattern.quote(window.factor().name()) + "`?\\)");
        Factor factor = window.factor();
        // Runs at a few of a series of doses need not form one themselves.
        Window own = window.forDoses(IntStream.range(0, factor.levelCount())
                        .mapToDouble(factor::level)
                        .toArray())
                .forDoses(settings);
        return study.first().model().description().values().stream().anyMatch(logged.asPredicate())
                ? own.logarithmic()
                : own;
    }

    /** The values of a factor in the candidates, or its levels; none if it is continuous. */
    static double[] allowedSettings(Region region, int index) {
        Factor factor = region.factors().get(index);
        return region.candidates()
                .map(rows -> column(rows, index))
                .orElseGet(() -> IntStream.range(0, factor.levelCount() > MOST_LISTED ? 0 : factor.levelCount())
                        .mapToDouble(factor::level)
                        .toArray());
    }

    private static List<double[]> probes(Region region) {
        Space space = region.space(UnitShape.RUN);
        RandomGenerator random = new SplittableRandom(1);
        return Stream.generate(() -> space.random(random))
                .limit(region.isBox() ? 0 : PROBES)
                .toList();
    }

    private boolean isLabel(int j) {
        Factor factor = region.factors().get(j);
        return factor.isCategorical() || (factor.levelCount() == 1 && isOnLevels(j));
    }

    private boolean isFew(int j) {
        Factor factor = region.factors().get(j);
        return !factor.isContinuous() && factor.levelCount() <= FEW_LEVELS;
    }

    private boolean isOnLevels(int j) {
        Factor factor = region.factors().get(j);
        return Arrays.stream(used(j)).allMatch(value -> factor.level(factor.nearestLevel(value)) == value);
    }

    private List<Integer> indices(Predicate<Integer> test) {
        return IntStream.range(0, region.factors().size()).boxed().filter(test).toList();
    }

    private double combinations(List<Integer> factors) {
        return factors.stream()
                .mapToDouble(j -> region.factors().get(j).levelCount())
                .reduce(1, (a, b) -> a * b);
    }

    static double[] column(List<double[]> points, int index) {
        return points.stream().mapToDouble(point -> point[index]).toArray();
    }

    Region region() {
        return region;
    }

    /** The values of a factor in the runs shown. */
    double[] used(int factor) {
        return column(runs, factor);
    }

    Window window(int factor) {
        return windows.get(factor);
    }

    /** The factors that vary within a panel. */
    List<Integer> varied() {
        return varied;
    }

    /** What those factors always sum to, if they are a mixture. */
    OptionalDouble total() {
        return total;
    }

    /** The axes that a panel needs. */
    int dimension() {
        return varied.size() - (total.isPresent() ? 1 : 0);
    }

    /** The panels; none if there would be too many. */
    List<Panel> panels() {
        if (combinations(held) > MOST_PANELS) {
            return List.of();
        }
        List<Panel> panels = List.of(new Panel("", new double[windows.size()]));
        for (int j : held) {
            Factor factor = region.factors().get(j);
            panels = panels.stream()
                    .flatMap(panel -> IntStream.range(0, factor.levelCount()).mapToObj(i -> {
                        double[] point = panel.point().clone();
                        point[j] = factor.level(i);
                        String part = isTitledByCategory(j)
                                ? factor.describe(point[j])
                                : Prose.setting(study, factor, point[j]);
                        return new Panel(panel.title().isEmpty() ? part : panel.title() + ", " + part, point);
                    }))
                    .toList();
        }
        return panels;
    }

    private boolean isTitledByCategory(int j) {
        int length = held.stream()
                .map(region.factors()::get)
                .mapToInt(
                        factor -> Prose.setting(study, factor, factor.level(0)).length())
                .sum();
        return length > LONGEST_TITLE && region.factors().get(j).isCategorical();
    }

    /** What a caption must add about the panels. */
    String panelNote() {
        List<String> unnamed = held.stream()
                .filter(this::isTitledByCategory)
                .map(region.names()::get)
                .toList();
        return unnamed.isEmpty() ? "" : " Panels are headed by " + Prose.list(unnamed) + ".";
    }

    boolean isIn(Panel panel, double[] run) {
        return held.stream().allMatch(j -> run[j] == panel.point()[j]);
    }

    /** The run in a panel that has the given values on its axes. */
    double[] run(Panel panel, double... values) {
        double[] run = panel.point().clone();
        for (int axis = 0; axis < values.length; axis++) {
            run[varied.get(axis)] = values[axis];
        }
        if (total.isPresent()) {
            int last = varied.get(varied.size() - 1);
            double rest = total.getAsDouble() - Arrays.stream(values).sum();
            double clamped = Math.max(
                    window(last).factor().lower(),
                    Math.min(window(last).factor().upper(), rest));
            run[last] = Math.abs(clamped - rest) < 1e-9 * Math.abs(total.getAsDouble()) ? clamped : rest;
        }
        return run;
    }

    /** A field's values at units; NaN where a run is outside the region or the field is undefined. */
    double[] evaluate(Field field, List<double[]> units) {
        int[] inside = IntStream.range(0, units.size())
                .filter(i -> contains(units.get(i)))
                .toArray();
        double[] found =
                valuesOf(field, Arrays.stream(inside).mapToObj(units::get).toList());
        double[] values = new double[units.size()];
        Arrays.fill(values, Double.NaN);
        for (int k = 0; k < inside.length; k++) {
            values[inside[k]] = found[k];
        }
        return values;
    }

    /** A model need only be defined at the levels and candidates, so the field may refuse the points between them. */
    static double[] valuesOf(Field field, List<double[]> units) {
        try {
            return field.at(units);
        } catch (InputException undefined) {
            return units.size() == 1
                    ? new double[] {Double.NaN}
                    : units.stream()
                            .mapToDouble(unit -> valuesOf(field, List.of(unit))[0])
                            .toArray();
        }
    }

    boolean contains(double[] unit) {
        return region.points(unit).stream().allMatch(region::contains);
    }

    /** What a caption must add about the parts of the region that are not shown. */
    String caveat() {
        List<String> cut = varied.stream()
                .map(this::window)
                .filter(Window::isCut)
                .map(window -> window.factor().name())
                .toList();
        boolean far =
                runs.stream().flatMapToDouble(Arrays::stream).anyMatch(value -> Math.abs(value) >= Space.FAR / 1e3);
        return (cut.isEmpty() ? "" : " Only part of the range of " + Prose.list(cut) + " is shown.")
                + (far ? " Settings at an infinite end of a range are not shown." : "")
                + varied.stream().map(j -> window(j).caveat()).collect(Collectors.joining());
    }
}
