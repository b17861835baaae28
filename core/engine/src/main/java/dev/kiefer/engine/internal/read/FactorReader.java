package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.internal.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads the {@code factors} of a problem. */
final class FactorReader {
    static final int MOST_FACTORS = 200;

    /** Of all factors together. */
    static final int MOST_LEVELS = 2_000_000;

    private static final List<String> FORMS = List.of("range", "levels", "categories");
    private static final List<String> SPACINGS = List.of("linear", "log");
    private static final String EXAMPLES = "Write {range: [0, 10]}, {levels: [1, 2, 5]} or {categories: [A, B]}.";

    private final Constants constants;
    private long levelsSoFar;

    FactorReader(Constants constants) {
        this.constants = constants;
    }

    List<Factor> read(Node written) {
        if (!written.isMap() || written.entries().isEmpty()) {
            throw written.error(
                    "factors must give the name and the values of at least one factor",
                    "Under factors:, indent a line such as dose: {range: [0, 10]}.");
        }
        if (written.entries().size() > MOST_FACTORS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    written.location(),
                    "there are more factors than the limit of " + MOST_FACTORS,
                    "Use fewer factors.");
        }
        List<Factor> factors = new ArrayList<>();
        for (Map.Entry<String, Node> entry : written.entries().entrySet()) {
            factors.add(read(entry.getKey(), entry.getValue()));
        }
        return factors;
    }

    Factor read(String name, Node written) {
        try {
            return factor(name, written);
        } catch (InputException refusal) {
            throw refusal.orAt(written.location());
        }
    }

    private Factor factor(String name, Node node) {
        if (name.isBlank() || constants.values().containsKey(name)) {
            throw node.error(
                    name.isBlank() ? "a factor has no name" : name + " is both a constant and a factor",
                    "Give the factor a name of its own.");
        }
        if (!node.isMap()) {
            throw node.error("the factor " + name + " does not say what kind of values it takes", EXAMPLES);
        }
        node.allowOnly(List.of("range", "step", "grid", "spacing", "also", "levels", "categories", "units"));
        node.find("units").ifPresent(Node::text);
        requireDivision(name, node);
        Map<String, Node> keys = node.without("spacing", "also", "units").entries();
        List<String> forms = FORMS.stream().filter(keys::containsKey).toList();
        if (forms.size() != 1) {
            throw node.error("the factor " + name + " needs exactly one of range, levels and categories", EXAMPLES);
        }
        if (keys.size() > (keys.containsKey("range") ? 2 : 1)) {
            throw node.error(
                    "the factor " + name + " has both "
                            + String.join(
                                    " and ",
                                    keys.keySet().stream()
                                            .filter(key -> !key.equals("range"))
                                            .toList()),
                    "Only a range takes a step or a grid, and only one of the two.");
        }
        Node values = node.find(forms.get(0)).orElseThrow();
        return switch (forms.get(0)) {
            case "range" -> withExtraLevels(divided(range(name, values), node), node);
            case "levels" -> Factor.levels(name, levels(values.items()));
            default ->
                Factor.categories(
                        name,
                        values.items().stream().map(FactorReader::category).toList());
        };
    }

    private static void requireDivision(String name, Node node) {
        for (String key : List.of("spacing", "also")) {
            if (node.find(key).isPresent()
                    && node.find("step").isEmpty()
                    && node.find("grid").isEmpty()) {
                throw node.error(
                        "the factor " + name + " has " + key + ", which only a range with a grid or a step takes",
                        "Write it as {range: [0.1, 100], grid: 7, spacing: log, also: [0]}, or remove " + key + ".");
            }
        }
    }

    /** The factor with the levels under {@code also}, such as a control that a logarithmic grid cannot reach. */
    private Factor withExtraLevels(Factor grid, Node node) {
        return node.find("also")
                .map(also -> levels(also.isScalar() ? List.of(also) : also.items()))
                .map(extra -> DoubleStream.concat(
                        IntStream.range(0, grid.levelCount()).mapToDouble(grid::level), Arrays.stream(extra)))
                .map(all -> Factor.levels(grid.name(), all.distinct().toArray()))
                .orElse(grid);
    }

    private Factor range(String name, Node ends) {
        if (!ends.isList() || ends.items().size() != 2) {
            throw ends.error(
                    "the range of " + name + " needs two ends",
                    "Write range: [low, high], with a point for decimals. To list the allowed values, use levels.");
        }
        double lower = constants.end(ends.items().get(0));
        double upper = constants.end(ends.items().get(1));
        for (double end : new double[] {lower, upper}) {
            if (Double.isFinite(end) && Math.abs(end) > 1e100) {
                throw new InputException(
                        InputException.Kind.LIMIT,
                        ends.location(),
                        "an end of the range of " + name + " is beyond the limit of 1e100",
                        "Use larger units, or .inf for a range with no end.");
            }
        }
        return Factor.range(name, lower, upper);
    }

    /** Refuses 500, 1.000: levels that rise only if the point parts the thousands. */
    private double[] levels(List<Node> written) {
        double[] levels = written.stream().mapToDouble(this::level).toArray();
        for (int k = 1; k < levels.length; k++) {
            Node level = written.get(k);
            boolean followsRise = k == 1 ? levels[0] >= 100 : levels[k - 2] < levels[k - 1];
            if (level.text().matches("[1-9]\\d{0,2}\\.\\d{3}")
                    && followsRise
                    && written.get(k - 1).text().matches("\\d+")
                    && levels[k] < levels[k - 1]
                    && levels[k - 1] < 1000 * levels[k]) {
                throw level.error(
                        "the level " + level.text() + " is read as " + Decimals.format(levels[k])
                                + ", which is less than the one before it",
                        "Write thousands with no separator, or put the levels in order.");
            }
        }
        return levels;
    }

    private double level(Node node) {
        try {
            return constants.number(node);
        } catch (InputException refusal) {
            if (refusal.kind() == InputException.Kind.UNKNOWN_NAME
                    && node.text().strip().matches("[\\p{L}\\d _]+")) {
                throw node.error(
                        "the level '" + node.text() + "' is not a number or a constant",
                        "For named levels, write categories in place of levels.");
            }
            throw refusal;
        }
    }

    private static String category(Node node) {
        if (node.text().isBlank()) {
            throw node.error("a category has no name", "Name every category.");
        }
        return node.text().strip();
    }

    private Factor divided(Factor range, Node node) {
        Optional<Node> step = node.find("step");
        Optional<Node> division = step.or(() -> node.find("grid"));
        if (division.isEmpty()) {
            return range;
        }
        Node written = division.get();
        if (!range.isBounded()) {
            throw written.error(
                    "the infinite range of " + range.name() + " cannot be divided into levels",
                    "Give it finite ends, or remove the step or grid.");
        }
        boolean isLogarithmic = node.find("spacing")
                .filter(word -> word.indexIn(SPACINGS, "spacing") == SPACINGS.indexOf("log"))
                .isPresent();
        return Factor.levels(
                range.name(),
                isLogarithmic
                        ? logLevels(range, written, step.isPresent())
                        : evenLevels(range, written, step.isPresent()));
    }

    private double[] logLevels(Factor range, Node written, boolean isStep) {
        if (range.lower() <= 0) {
            throw written.error(
                    "the range of " + range.name() + " starts at " + range.describe(range.lower())
                            + ", which has no logarithm",
                    "Start the range at the lowest level above zero. For a control at zero, add also: [0].");
        }
        double logStep = isStep
                ? Math.log(constants.number(written))
                : (Math.log(range.upper()) - Math.log(range.lower())) / intervals(written);
        double count = LogGrid.count(range.lower(), range.upper(), logStep);
        if (!(logStep > 0 && count >= 2)) {
            throw written.error(
                    "the step of " + range.name() + " is " + written.text(),
                    "With spacing: log, the step is the ratio of each level to the one before. Give one above 1 that fits in the range, such as 2 for doublings.");
        }
        countLevels(count, range, written);
        return LogGrid.levels(range.lower(), range.upper(), logStep);
    }

    /** Levels are worked out in decimal, so that steps of 0.1 give 0.3 and not 0.30000000000000004. */
    private double[] evenLevels(Factor range, Node written, boolean isStep) {
        BigDecimal lower = BigDecimal.valueOf(range.lower());
        BigDecimal width = BigDecimal.valueOf(range.upper()).subtract(lower);
        BigDecimal size = isStep
                ? step(written, range)
                : width.divide(BigDecimal.valueOf(intervals(written)), MathContext.DECIMAL128);
        // A step such as 1/3 is itself rounded, and may miss the upper end by a hair.
        double steps = width.doubleValue() / size.doubleValue();
        double whole = Math.floor(steps * (1 + 1e-14));
        countLevels(whole + 1, range, written);
        double[] levels = new double[(int) whole + 1];
        for (int k = 0; k < levels.length; k++) {
            double level = lower.add(size.multiply(BigDecimal.valueOf(k))).doubleValue();
            levels[k] = k > 0 && Math.abs(level) < 1e-14 * k * size.doubleValue() ? 0 : level;
        }
        if (steps - whole < 1e-14 * steps) {
            levels[levels.length - 1] = range.upper();
        }
        return levels;
    }

    private int intervals(Node grid) {
        return constants.count(grid, "grid", 2, MOST_LEVELS) - 1;
    }

    private void countLevels(double count, Factor range, Node written) {
        levelsSoFar += (long) Math.min(count, Integer.MAX_VALUE);
        if (levelsSoFar > MOST_LEVELS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    written.location(),
                    "with those of " + range.name() + ", the factors pass the limit of " + MOST_LEVELS + " levels",
                    "Use coarser steps, or a continuous range.");
        }
    }

    private BigDecimal step(Node written, Factor range) {
        double step = constants.number(written);
        if (!(step > 0 && step <= (range.upper() - range.lower()) * (1 + 1e-9))) {
            throw written.error(
                    "the step of " + range.name() + " is " + written.text(),
                    "Give a step above zero and no wider than the range.");
        }
        return BigDecimal.valueOf(step);
    }
}
