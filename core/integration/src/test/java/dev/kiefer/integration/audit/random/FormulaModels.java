package dev.kiefer.integration.audit.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Random models of the types that have formulas. */
final class FormulaModels {
    private static final List<String> BINARY_LINKS =
            List.of("logit", "logit", "probit", "cloglog", "loglog", "cauchit");

    private final Dice dice;
    private final RandomRegion region;
    private final boolean coded;
    private final boolean unbounded;
    private final RandomModel model = new RandomModel();

    private FormulaModels(Dice dice, RandomRegion region) {
        this.dice = dice;
        this.region = region;
        coded = region.isNatural() && dice.oneIn(2);
        unbounded = region.shape == RandomRegion.Shape.UNBOUNDED;
    }

    static RandomModel of(String type, Dice dice, RandomRegion region) {
        FormulaModels maker = new FormulaModels(dice, region);
        maker.model.keys.addAll(type.equals("glm") ? List.of() : List.of("type: " + type));
        maker.model.keys.addAll(maker.coded ? List.of("coding: centered") : List.of());
        switch (type) {
            case "glm" -> maker.glm();
            case "glmm" -> maker.blocks();
            case "multinomial" -> maker.multinomial();
            case "choice" -> maker.choice();
            case "variance" -> maker.variance();
            default -> maker.transformation();
        }
        return maker.model;
    }

    private Polynomial polynomial(int lowest, int highest) {
        return new Polynomial(region, unbounded ? 1 : dice.whole(lowest, highest), coded);
    }

    private Polynomial formula(String key, Polynomial terms, String suffix, double level, double size, double move) {
        model.keys.add(key + ": " + terms.formula());
        model.add(terms.names(), suffix, terms.coefficients(dice, level, size), terms.scales(), unbounded ? 0.2 : move);
        return terms;
    }

    private void glm() {
        Polynomial terms = polynomial(1, region.axes.size() > 3 ? 2 : 3);
        int kind = dice.whole(0, unbounded ? 6 : 9);
        boolean binary = kind < 5;
        if (kind > 7) {
            limited(terms);
            return;
        }
        String link = binary
                ? dice.pick(BINARY_LINKS.subList(0, unbounded ? 5 : 6))
                : kind == 7 && dice.oneIn(2) ? "identity" : "log";
        String family = binary
                ? dice.pick("binomial", "binomial", "{type: binomial, trials: 20}")
                : kind < 7
                        ? dice.pick("poisson", "poisson", "{type: negative-binomial, size: 2}")
                        : link.equals("log")
                                ? dice.pick("normal", "{type: gamma, dispersion: 0.1}", "inverse-gaussian")
                                : "normal";
        model.keys.addAll(List.of("family: " + family, "link: " + link));
        boolean steep = !unbounded && dice.oneIn(5);
        double size =
                !steep ? dice.between(0.2, 2.5) : binary ? Math.pow(10, dice.between(0.5, 2)) : dice.between(2.5, 5);
        // Under a link with thin tails, a steep predictor could leave a whole category or grid without information.
        boolean coarse = !region.categories.isEmpty()
                || region.axes.stream().noneMatch(axis -> axis.levels().isEmpty());
        size = coarse && link.matches("probit|c?loglog") ? Math.min(size, 3) : size;
        formula("formula", terms, "", binary ? 0 : dice.between(-1, 4), size, steep ? 0.5 : dice.between(0.2, 1));
        if (unbounded) {
            return;
        }
        model.criteria.addAll(List.of("I", dice.pick("I", "{type: I, scale: predictor}")));
        Polynomial first = new Polynomial(region, 1, coded);
        if (terms.size() > first.size() && !steep) {
            model.addRival(dice, "{formula: " + first.formula() + "}");
        } else if (link.equals("logit") && size > 1.5 && !steep) {
            model.addRival(dice, "{formula: " + terms.formula() + ", link: cloglog}");
        }
        if (binary && !terms.formula().contains("^") && region.shape != RandomRegion.Shape.MIXTURE) {
            List<String> at = new ArrayList<>(region.categories.isEmpty() ? List.of() : List.of("group: b"));
            region.axes.stream().skip(1).forEach(axis -> at.add(axis.name() + ": " + axis.at(dice.whole(-1, 1))));
            String dose = "{type: ED, factor: x0, mean: " + dice.pick("0.1", "0.5", "0.9", "0.99")
                    + (at.isEmpty() ? "" : ", at: {" + String.join(", ", at) + "}") + "}";
            model.criteria.addAll(List.of(dose, dose));
        }
    }

    /** A pair of family and link whose predictor must stay within limits. */
    private void limited(Polynomial terms) {
        List<String> pair = dice.pick(List.of(
                List.of("gamma", "inverse"),
                List.of("gamma", "identity"),
                List.of("gamma", "{type: power, kappa: 0.5}"),
                List.of("gamma", "{type: box-cox, lambda: 0.3}"),
                List.of("poisson", "identity"),
                List.of("poisson", "sqrt"),
                List.of("inverse-gaussian", "inverse"),
                List.of("inverse-gaussian", "{type: power, kappa: -2}"),
                List.of("binomial", "arcsine"),
                List.of("binomial", "identity")));
        model.keys.addAll(List.of("family: " + pair.get(0), "link: " + pair.get(1)));
        double level = pair.get(0).equals("binomial") ? 0.5 : dice.between(1, 20);
        formula("formula", terms, "", level, 0.8 * level / terms.size(), 0.15 * level / terms.size());
        model.bounded = true;
        model.criteria.add("I");
    }

    private void blocks() {
        boolean binary = dice.oneIn(2);
        model.blockSize = dice.whole(2, region.axes.size() > 1 ? 3 : 4);
        model.singleRuns = false;
        String method = dice.pick("ql", "mql", "gee", binary ? "exact" : "ql");
        model.keys.add("family: " + (binary ? "binomial" : "poisson"));
        model.keys.add("link: " + (binary ? dice.pick("logit", "logit", "probit") : "log"));
        model.keys.add("block-size: " + model.blockSize);
        if (method.equals("gee")) {
            model.keys.add("information: {type: gee, correlation: " + dice.between(0.1, 0.7) + ", structure: "
                    + dice.pick("exchangeable", "ar1") + "}");
        } else {
            model.keys.addAll(List.of("information: " + method, "variance: " + dice.between(0.1, 1)));
        }
        if (region.axes.size() > 1 && region.shape == RandomRegion.Shape.BOX && dice.oneIn(3)) {
            model.keys.add("whole-plot: [x1]");
        }
        formula("formula", polynomial(1, region.axes.size() > 1 ? 2 : 3), "", 0, dice.between(0.3, 2), 0.5);
        model.criteria.add("I");
    }

    private void multinomial() {
        String link = dice.pick("baseline", "cumulative", "adjacent", "continuation");
        boolean common = link.equals("cumulative") || dice.oneIn(3);
        List<String> formulas = new ArrayList<>();
        int logits = dice.whole(2, 3);
        for (int j = 1; j <= logits; j++) {
            Polynomial terms = common ? polynomial(0, 0) : polynomial(1, region.axes.size() > 1 ? 1 : 3);
            formulas.add(terms.formula());
            model.add(
                    terms.names(),
                    ":" + j,
                    terms.coefficients(dice, common ? 1.5 * j - 3 : 0, common ? 1 : 2),
                    terms.scales(),
                    0.4);
        }
        model.keys.addAll(List.of("link: " + link, "formulas: " + formulas));
        if (common) {
            double intercept = withoutIntercept("common");
            IntStream.range(0, logits).forEach(j -> model.values.set(j, model.values.get(j) + intercept));
        }
        model.bounded = link.equals("cumulative");
        model.criteria.add("I");
    }

    private void choice() {
        model.singleRuns = false;
        model.keys.add("alternatives: " + dice.whole(2, 3));
        withoutIntercept("formula");
    }

    /** Adds a formula that has no intercept of its own, and gives the intercept that its coefficients went with. */
    private double withoutIntercept(String key) {
        int intercept = model.names.size();
        formula(key, polynomial(1, region.axes.size() > 2 ? 1 : 3), "", 0, dice.between(0.3, 2), 0.4);
        model.names.remove(intercept);
        model.leeway.remove(intercept);
        return model.values.remove(intercept);
    }

    private void variance() {
        formula("formula", polynomial(1, region.axes.size() > 2 ? 1 : 3), "", 0, 1, 0.5);
        formula("log-variance", polynomial(0, 1), ":log-variance", 0, dice.between(0.3, 3), 0.7);
        model.criteria.add("I");
    }

    private void transformation() {
        Polynomial terms = polynomial(1, region.axes.size() > 2 ? 1 : 3);
        formula("formula", terms, "", 10, 8.0 / terms.size(), 0.5 / terms.size());
        double[] own = {dice.between(0.1, 0.4), dice.pick(List.of(0.0, 0.5, 1.0))};
        model.add(List.of("sigma", "lambda"), "", own, new double[] {0.05, 0.02}, 1);
        model.bounded = true;
    }
}
