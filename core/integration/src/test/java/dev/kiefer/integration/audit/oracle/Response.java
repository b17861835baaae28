package dev.kiefer.integration.audit.oracle;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.Erfc;

/** A family and its link. */
final class Response {
    /** μ, 1 − μ without cancellation, and dμ/dη. */
    record Mean(double value, double complement, double slope) {
        Mean(double value, double slope) {
            this(value, 1 - value, slope);
        }
    }

    private final String family;
    private final String link;
    private final double dispersion;
    private final double size;
    private final double power;

    Response(Entry model) {
        Entry stated = model.get("family", "normal");
        family = stated.type();
        dispersion =
                stated.get("dispersion", 1).number() / stated.get("trials", 1).number();
        size = stated.get("size", Double.POSITIVE_INFINITY).number();
        Entry linked = model.get(
                "link",
                switch (family) {
                    case "normal" -> "identity";
                    case "binomial" -> "logit";
                    case "gamma" -> "inverse";
                    case "inverse-gaussian" -> Map.of("type", "power", "kappa", -2);
                    default -> "log";
                });
        link = linked.type();
        power = linked.get(link.equals("power") ? "kappa" : "lambda", 1).number();
    }

    Mean mean(double eta) {
        return switch (link) {
            case "identity" -> new Mean(eta, 1);
            case "log" -> new Mean(Math.exp(eta), Math.exp(eta));
            case "inverse" -> new Mean(1 / eta, -1 / (eta * eta));
            case "sqrt" -> new Mean(eta * eta, 2 * eta);
            case "power" -> new Mean(Math.pow(eta, 1 / power), Math.pow(eta, 1 / power - 1) / power);
            case "box-cox" -> new Mean(Math.pow(1 + power * eta, 1 / power), Math.pow(1 + power * eta, 1 / power - 1));
            case "logit" -> {
                double mean = 1 / (1 + Math.exp(-eta));
                double complement = 1 / (1 + Math.exp(eta));
                yield new Mean(mean, complement, mean * complement);
            }
            case "probit" ->
                new Mean(
                        Erfc.value(-eta / Math.sqrt(2)) / 2,
                        Erfc.value(eta / Math.sqrt(2)) / 2,
                        Math.exp(-eta * eta / 2) / Math.sqrt(2 * Math.PI));
            case "cloglog" ->
                new Mean(-Math.expm1(-Math.exp(eta)), Math.exp(-Math.exp(eta)), Math.exp(eta - Math.exp(eta)));
            case "loglog" ->
                new Mean(Math.exp(-Math.exp(eta)), -Math.expm1(-Math.exp(eta)), -Math.exp(eta - Math.exp(eta)));
            case "cauchit" ->
                new Mean(Math.atan2(1, -eta) / Math.PI, Math.atan2(1, eta) / Math.PI, 1 / (Math.PI * (1 + eta * eta)));
            case "arcsine" -> new Mean((1 + Math.sin(eta)) / 2, Math.cos(eta) / 2);
            default -> throw new IllegalArgumentException(link);
        };
    }

    double variance(Mean mean) {
        double mu = mean.value;
        return dispersion
                * switch (family) {
                    case "normal" -> 1;
                    case "binomial" -> mu * mean.complement;
                    case "poisson", "negative-binomial" -> mu + mu * mu / size;
                    case "gamma" -> mu * mu;
                    case "inverse-gaussian" -> mu * mu * mu;
                    default -> throw new IllegalArgumentException(family);
                };
    }

    /** (dμ/dη) / √Var y, whose square is the weight of a run; zero where the variance underflows. */
    double root(Mean mean) {
        double variance = variance(mean);
        return variance == 0 ? 0 : mean.slope / Math.sqrt(variance);
    }

    /** KL(truth ‖ rival), which is half the unit deviance over the dispersion. */
    double divergence(Mean truth, Mean rival) {
        double a = truth.value;
        double b = rival.value;
        return switch (family) {
                    case "normal" -> (a - b) * (a - b) / 2;
                    case "binomial" -> entropy(a, b) + entropy(truth.complement, rival.complement);
                    case "poisson" -> entropy(a, b);
                    case "negative-binomial" ->
                        a * Math.log(a / b * ((b + size) / (a + size))) + size * Math.log((b + size) / (a + size));
                    case "gamma" -> entropy(b, a) / b;
                    case "inverse-gaussian" -> (a - b) * (a - b) / (2 * a * b * b);
                    default -> throw new IllegalArgumentException(family);
                }
                / dispersion;
    }

    /** Whether the divergence is known to be convex in the predictor. */
    boolean isConvex() {
        return List.of(
                        "normal identity",
                        "binomial logit",
                        "binomial probit",
                        "binomial cloglog",
                        "binomial loglog",
                        "poisson log",
                        "negative-binomial log",
                        "gamma log")
                .contains(family + " " + link);
    }

    /** a log(a/b) − a + b. */
    private static double entropy(double a, double b) {
        return a == 0 ? b : a * (Math.abs(a - b) < b / 2 ? Math.log1p((a - b) / b) : Math.log(a / b)) - (a - b);
    }
}
