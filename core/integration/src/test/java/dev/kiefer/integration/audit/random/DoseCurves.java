package dev.kiefer.integration.audit.random;

import java.util.List;

/** Random nonlinear models of one dose, x0, whose parameters suit its highest value. */
final class DoseCurves {
    private DoseCurves() {}

    static RandomModel of(Dice dice, double highest) {
        RandomModel model = new RandomModel();
        model.named = true;
        model.bounded = true;
        double top = dice.between(1, 100);
        double half = Double.parseDouble(Dice.text(highest * Math.pow(10, dice.between(-1.7, -0.3)), 3));
        double rate = Double.parseDouble(Dice.text(1 / half, 3));
        String median = "{type: ED, factor: x0, mean: " + Dice.text(0.1 * top + 0.5 * top, 3) + "}";
        int kind = dice.whole(0, 6);
        switch (kind) {
            case 0 -> curve(model, "a*x0/(b + x0)", top, half);
            case 1 -> curve(model, "a + b*x0/(c + x0)", 0.1 * top, top, half);
            case 2 -> curve(model, "a + b*x0^c/(d^c + x0^c)", 0.1 * top, top, dice.between(1, 6), half);
            case 3 -> curve(model, "a*exp(-b*x0)", top, rate);
            case 4 -> curve(model, "a*(exp(-b*x0) - exp(-c*x0))", top, rate, rate * dice.whole(4, 40));
            case 5 ->
                curve(model, "a + b/(1 + exp((c - x0)/d))", 0.1 * top, top, highest * dice.between(0.3, 0.6), half / 4);
            default -> curve(model, "a*exp(-b*x0) + c*exp(-d*x0)", top, rate, 2 * top, rate * dice.whole(4, 10));
        }
        if (kind != 0 && kind != 4 && dice.oneIn(3)) {
            model.keys.addAll(List.of(
                    "family: " + (kind == 3 || kind == 6 ? "poisson" : dice.pick("poisson", "gamma")),
                    "link: identity"));
        } else if (kind == 0) {
            model.addRival(
                    dice,
                    "{type: nonlinear, predictor: a*(1 - exp(-b*x0)), parameters: {a: " + top + ", b: "
                            + Dice.text(rate) + "}}");
        } else {
            model.addRival(dice, "{formula: " + dice.pick("~ x0", "~ x0 + I(x0^2)") + "}");
        }
        model.criteria.addAll(List.of("I", "{type: c, function: " + dice.pick("a/b", "a*b", "log(b)") + "}"));
        if (kind == 5) {
            model.criteria.addAll(List.of(median, median));
        }
        return model;
    }

    private static void curve(RandomModel model, String predictor, double... values) {
        model.keys.addAll(List.of("type: nonlinear", "predictor: " + predictor));
        model.add(List.of("a", "b", "c", "d"), "", values, values, 0.3);
    }
}
