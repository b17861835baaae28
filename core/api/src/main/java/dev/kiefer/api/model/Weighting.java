package dev.kiefer.api.model;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** A family with a link, which together give a run its weight u = (dμ/dη)² / (φ V(μ)). */
public final class Weighting {
    /** A model gives this its own default with {@link Option#orElse}. */
    public static final Option<Family> FAMILY =
            Option.extension("family", "the distribution of the response", Family.class);

    public static final Option<Link> LINK = Option.extension(
                    "link", "how the mean depends on the predictor; by default the family's usual link", Link.class)
            .optional();

    private static final double[] PROBES = {0.01, 0.1, 0.3, 0.55, 0.8, 0.95, 0.99};

    private final Family family;
    private final Link link;
    private final double dispersion;
    private final Map<String, String> description;
    private final PredictorRange range;
    private final boolean constant;
    private final WeightKernel kernel;

    private Weighting(Family family, Link link, double dispersion, Map<String, String> description) {
        this.dispersion = dispersion;
        this.family = family;
        this.link = link;
        this.description = description;
        this.range = PredictorRange.of(family, link);
        double typical = logRoot(range.inside(0.6));
        boolean same = true;
        for (double share : PROBES) {
            same &= Math.abs(logRoot(range.inside(share)) - typical) < 1e-12;
        }
        this.constant = same;
        Optional<VariancePowers> powers = family.variancePowers();
        Optional<WeightKernel> own = powers.isPresent() ? link.kernel(powers.get()) : Optional.empty();
        double level = Math.exp(typical);
        this.kernel = same
                ? (predictors, out, n) -> Arrays.fill(out, 0, n, level)
                : own.isPresent() ? own.get() : this::fillPlainly;
    }

    public static Weighting of(Family family, Link link) {
        return new Weighting(family, link, family.dispersion(), Map.of());
    }

    /** Reads a model's family, from its own form of {@link #FAMILY}, and its {@link #LINK}. */
    public static Weighting read(Options given, Option<Family> familyOption) {
        given.node().find(familyOption.name()).ifPresent(Weighting::refuseCall);
        Family family = given.get(familyOption);
        Node link = given.node()
                .find(LINK.name())
                .orElse(Node.of(family.defaultLink()).at(given.node().location()));
        Map<String, String> description = new LinkedHashMap<>();
        description.put(
                familyOption.name(),
                words(given.node()
                        .find(familyOption.name())
                        .or(familyOption::fallback)
                        .orElseThrow()));
        description.put(LINK.name(), words(link));
        return new Weighting(
                family, LINK.read(link, given), family.dispersion(), Collections.unmodifiableMap(description));
    }

    /** R writes the link inside its family, as in Gamma(link = "log"). */
    private static void refuseCall(Node family) {
        int bracket = family.isScalar() ? family.text().indexOf('(') : -1;
        if (bracket > 0) {
            String name = family.text()
                    .substring(0, bracket)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replace('.', '-');
            throw family.error(
                    "the family " + family + " is written as a call",
                    "Write family: " + name + ", give any link under its own key, link, and any option as {type: "
                            + name + ", option: value}.");
        }
    }

    /** An extension as "name" or "name (option value)". */
    private static String words(Node node) {
        if (!node.isMap()) {
            return node.toString();
        }
        StringJoiner options = new StringJoiner(", ", " (", ")").setEmptyValue("");
        node.without("type").entries().forEach((key, value) -> options.add(key + " " + value));
        return node.find("type").map(Node::toString).orElse("default") + options;
    }

    public Family family() {
        return family;
    }

    public Link link() {
        return link;
    }

    /** The φ of the weight, which is the family's unless it was replaced. */
    public double dispersion() {
        return dispersion;
    }

    /** This weighting at another φ, such as an estimate. */
    public Weighting withDispersion(double other) {
        return new Weighting(family, link, other, description);
    }

    /** The family and the link in words, if they were read from a problem. */
    public Map<String, String> description() {
        return description;
    }

    public PredictorRange range() {
        return range;
    }

    /** Whether u is the same at every predictor, as it is when the link stabilises the variance. */
    public boolean isConstant() {
        return constant;
    }

    /**
     * Writes √u for each predictor to another array; NaN where the mean is impossible or the predictor is not finite. u
     * itself is never formed, so the result neither overflows nor underflows while |log u| is below 1400.
     */
    public void roots(double[] predictors, double[] out, int n) {
        kernel.fill(predictors, out, n);
        scale(out, 1 / Math.sqrt(dispersion), predictors, n);
        if (range.isWholeLine()) {
            return;
        }
        for (int i = 0; i < n; i++) {
            // An infinite weight away from any edge has only overflowed.
            if (!range.contains(predictors[i]) || (Double.isInfinite(out[i]) && range.strain(predictors[i]) == 0)) {
                out[i] = constant && isOnEdge(predictors[i], 1e-12) ? out[i] : Double.NaN;
            }
        }
    }

    /** √u at one predictor. */
    public double root(double predictor) {
        double[] out = new double[1];
        roots(new double[] {predictor}, out, 1);
        return out[0];
    }

    private static void scale(double[] out, double factor, double[] predictors, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = out[i] * factor + 0 * predictors[i]; // zero times infinity is NaN
        }
    }

    private void fillPlainly(double[] predictors, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.exp(logRoot(predictors[i]));
        }
    }

    /** log |dμ/dη| − ½ log V(μ). Where even the logarithm of the slope underflows, the run tells nothing. */
    private double logRoot(double predictor) {
        double logSlope = link.logSlope(predictor);
        double logRoot = logSlope - family.logVariance(link, predictor) / 2;
        boolean isInside = predictor > range.lowest() && predictor < range.highest();
        boolean saturated =
                logSlope == Double.NEGATIVE_INFINITY || (logRoot == Double.POSITIVE_INFINITY && logSlope < 0);
        return isInside && saturated ? Double.NEGATIVE_INFINITY : logRoot;
    }

    private boolean isOnEdge(double predictor, double tolerance) {
        return Math.abs(predictor - range.lowest()) <= tolerance || Math.abs(predictor - range.highest()) <= tolerance;
    }

    /** Why a predictor is impossible, as an error with no place. */
    public Optional<InputException> objection(double predictor) {
        return objection(predictor, 0);
    }

    /** The same for a sum of terms of a given total size, which misses an edge by their rounding error when it lies on it. */
    public Optional<InputException> objection(double predictor, double size) {
        double at = predictor;
        for (double edge : new double[] {range.lowest(), range.highest()}) {
            at = Math.abs(predictor - edge) <= 1e-14 * size && !Double.isNaN(root(predictor)) ? edge : at;
        }
        // A search can only approach a pole.
        if (range.pole().isPresent() && Math.abs(predictor - range.pole().getAsDouble()) <= 1e-6 * size) {
            at = range.pole().getAsDouble();
        }
        if (!Double.isNaN(root(at)) || isPluginsFault(at)) {
            return Optional.empty();
        }
        return Optional.of(new ImpossibleMean(family, link, description).at(at));
    }

    /** A link or family that gives NaN where it claims to be defined is broken, and the problem is not. */
    private boolean isPluginsFault(double predictor) {
        if (!(predictor > range.lowest() && predictor < range.highest())) {
            return false;
        }
        double mean = link.mean(predictor);
        boolean possible = mean > family.lowestMean() && mean < family.highestMean();
        return Double.isNaN(mean)
                || Double.isNaN(link.logSlope(predictor))
                || (possible && Double.isNaN(family.logVariance(link, predictor)));
    }
}
