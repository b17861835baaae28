package dev.kiefer.report.internal.plot;

import dev.kiefer.report.internal.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** One axis of a chart. Its methods return changed copies. */
public final class Axis {
    // The pixels of a letter in the widest of the common fonts, and of a line.
    private static final double TITLE_LETTER = 7.6;
    private static final int TICK_LETTER = 7;
    private static final int LINE = 14;

    /** The pixels of the tick marks, and of the gaps around the labels. */
    private static final int GAPS = 10;

    /** The length to allow for labels that Lets-Plot chooses. */
    private static final int USUAL_TICK = 4;

    private static final int MOST_TITLE_LINES = 4;

    private final Map<String, Object> scale;
    private final List<Double> limits;

    private Axis(Map<String, Object> scale, List<Double> limits) {
        this.scale = scale;
        this.limits = limits;
    }

    /** An axis that spans whatever is drawn. An empty title takes no room. */
    public static Axis of(String title) {
        return new Axis(Map.of("name", title), List.of());
    }

    /** An axis on which the names stand at 0, 1, 2 and so on. */
    public static Axis ofNames(String title, List<String> names) {
        double[] positions = IntStream.range(0, names.size()).asDoubleStream().toArray();
        return of(title).ticks(positions, names).between(-0.4, names.size() - 0.6);
    }

    /** Shows this range and a small margin, and cuts off what lies beyond. */
    public Axis between(double lower, double upper) {
        double spare = upper > lower ? 0 : lower == 0 ? 1 : Math.abs(lower) / 10;
        return new Axis(scale, List.of(lower - spare, upper + spare));
    }

    public Axis ticks(double[] positions, List<String> labels) {
        return with("breaks", Layer.column(positions)).with("labels", List.copyOf(labels));
    }

    /** Labels shares from zero to one as percentages. */
    public Axis percent() {
        return with("format", ".0%");
    }

    public Axis logarithmic() {
        return with("trans", "log10");
    }

    private Axis with(String key, Object value) {
        Map<String, Object> changed = new HashMap<>(scale);
        changed.put(key, value);
        return new Axis(changed, limits);
    }

    boolean isUntitled() {
        return "".equals(scale.get("name"));
    }

    /** The title in lines that fit along an axis of so many pixels. */
    private List<String> titleLines(int pixels) {
        return Markup.lines(
                String.valueOf(scale.get("name")), (int) ((pixels + GAPS) / TITLE_LETTER), MOST_TITLE_LINES);
    }

    /** The pixels that the title takes beside an axis of so many. */
    int titleRoom(int pixels) {
        return isUntitled() ? 0 : titleLines(pixels).size() * LINE;
    }

    private List<String> labels() {
        return scale.get("labels") instanceof List<?> labels
                ? labels.stream().map(Object::toString).toList()
                : List.of();
    }

    /** The labels in lines, where they run along an axis of so many pixels or else stand at right angles to it. */
    List<TickName> names(int pixels, boolean along) {
        int slot = pixels / Math.max(1, labels().size());
        boolean isNarrowed = along && !isNumbered();
        return labels().stream()
                .map(label -> TickName.of(
                        label,
                        isNarrowed ? slot / TICK_LETTER - 1 : TickName.LONGEST_LINE,
                        along ? TickName.MOST_LINES : Math.max(1, Math.min(TickName.MOST_LINES, slot / (LINE - 1))),
                        along))
                .toList();
    }

    /** The pixels of an axis on which no name that stands at right angles to it need be cut. */
    int wantedLength() {
        List<TickName> whole = names(Integer.MAX_VALUE, false);
        return isNumbered()
                ? 0
                : whole.size()
                        * LINE
                        * whole.stream()
                                .mapToInt(name -> name.lines().size())
                                .max()
                                .orElse(0);
    }

    /** Whether the names along a horizontal axis of so many pixels must be turned upright to fit. */
    boolean isCrowded(int pixels) {
        return names(pixels, true).stream().anyMatch(TickName::isCut);
    }

    /** The pixels that the lines after the first take below a horizontal axis. */
    int furtherLines(int pixels) {
        return LINE
                * (names(pixels, true).stream()
                                .mapToInt(name -> name.lines().size())
                                .reduce(1, Math::max)
                        - 1);
    }

    private boolean isNumbered() {
        return labels().stream().allMatch(label -> label.matches("[-\\d.e]+"));
    }

    /** The pixels that the labels take, where they run along the axis or else stand at right angles to it. */
    int labelRoom(int pixels, boolean along) {
        return GAPS
                + (along
                        ? LINE + furtherLines(pixels)
                        : TICK_LETTER
                                * names(pixels, false).stream()
                                        .mapToInt(TickName::width)
                                        .max()
                                        .orElse(USUAL_TICK));
    }

    /** This axis with its title and labels broken into lines that fit so many pixels. */
    Axis wrapped(int pixels, boolean along) {
        Axis titled = with("name", String.join("\n", titleLines(pixels)));
        return labels().isEmpty()
                ? titled
                : titled.with(
                        "labels",
                        names(pixels, along).stream().map(TickName::standIn).toList());
    }

    boolean hasTitleOf(Axis other) {
        return Objects.equals(scale.get("name"), other.scale.get("name"));
    }

    Map<String, Object> scale(String aesthetic) {
        return with("aesthetic", aesthetic).scale;
    }

    /** Lets-Plot mislabels very large and very small numbers, so an axis of such data gets ticks of its own. */
    Axis labelledFor(DoubleSummaryStatistics data) {
        double lower = limits.isEmpty() ? data.getMin() : limits.get(0);
        double upper = limits.isEmpty() ? data.getMax() : limits.get(1);
        double size = Math.max(Math.abs(lower), Math.abs(upper));
        if (scale.containsKey("breaks")
                || scale.containsKey("format")
                || !(lower < upper)
                || (size > 1e-3 && size < 1e5)) {
            return this;
        }
        double[] ticks = scale.containsKey("trans") ? Levels.decades(lower, upper) : Levels.even(lower, upper, 4);
        return ticks(
                ticks,
                Arrays.stream(ticks)
                        .mapToObj(tick -> Numbers.significant(tick, 6))
                        .toList());
    }

    /** This axis with every other numeric tick dropped until the labels fit side by side in so many pixels. */
    Axis fitted(int pixels) {
        if (scale.get("labels") instanceof List<?> labels
                && scale.get("breaks") instanceof List<?> breaks
                && labels.size() > 2
                && isNumbered()
                && width(labels) > pixels) {
            int first = Math.max(0, labels.indexOf("0")) % 2;
            return with("labels", alternate(labels, first))
                    .with("breaks", alternate(breaks, first))
                    .fitted(pixels);
        }
        return this;
    }

    private static int width(List<?> labels) {
        int longest = labels.stream()
                .mapToInt(label -> label.toString().length())
                .max()
                .orElse(0);
        return labels.size() * (14 + 8 * longest);
    }

    private static List<?> alternate(List<?> items, int first) {
        return IntStream.range(0, items.size())
                .filter(i -> i % 2 == first)
                .mapToObj(items::get)
                .toList();
    }

    /** The range to show, if one was set, with a margin that holds a symbol on an axis of so many pixels. */
    Optional<List<Double>> window(int pixels) {
        if (limits.isEmpty()) {
            return Optional.empty();
        }
        double lower = limits.get(0);
        double upper = limits.get(1);
        double share = Math.max(0.04, 1 / Math.max(4, pixels / 13.0 - 2));
        if ("log10".equals(scale.get("trans"))) {
            double ratio = Math.pow(upper / lower, share);
            return Optional.of(List.of(lower / ratio, upper * ratio));
        }
        double margin = share * (upper - lower);
        return Optional.of(List.of(lower - margin, upper + margin));
    }
}
