package dev.kiefer.integration.audit.random;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A seeded random problem of a kind that fools a search: a vast range, several scales in one model, or a rival with many valleys. */
public final class AwkwardProblem {

    private final Dice dice;

    private AwkwardProblem(long seed) {
        dice = new Dice(seed);
    }

    /** Writes the problem into a folder, and gives its file. The kinds take turns. */
    public static Path write(long seed, Path folder) throws IOException {
        AwkwardProblem problem = new AwkwardProblem(seed);
        String text = switch ((int) (seed % 6)) {
            case 0, 1 -> problem.oneScale();
            case 2 -> problem.twoScales();
            case 3 -> problem.twoFactors();
            case 4 -> problem.logarithms();
            default -> problem.rivalPeak();
        };
        return Files.writeString(folder.resolve("awkward-" + seed + ".yaml"), text);
    }

    private String oneScale() {
        String k = power(-6, 2);
        String model = switch (dice.whole(0, 4)) {
            case 0 ->
                curve("e + a*x0/(k + x0)", "e: 1, a: 5, k: " + k)
                        + dice.pick("", "  family: poisson\n  link: identity\n");
            case 1 -> curve("e + a*x0^h/(k^h + x0^h)", "e: 0, a: 1, h: " + dice.between(0.5, 4) + ", k: " + k);
            case 2 -> curve("e + a*exp(-x0/k)", "e: 1, a: 3, k: " + k);
            case 3 -> curve("a*(exp(-x0/k) - exp(-r*x0/k))", "a: 2, r: " + dice.whole(3, 30) + ", k: " + k);
            default -> curve("e + a*x0/(k + x0)", "e: 0, a: 1, k: {lognormal: [" + dice.between(-12, 2) + ", 0.5]}");
        };
        return factors("x0") + model + aim(model.contains("lognormal"));
    }

    private String twoScales() {
        String scales = "a: " + dice.between(0.03, 1) + ", k: " + power(-6, -3) + ", b: 1, l: " + power(0, 5);
        return factors("x0")
                + (dice.oneIn(2)
                        ? curve("e + a*x0/(k + x0) + b*x0/(l + x0)", "e: 0, " + scales)
                        : curve("a*exp(-x0/k) + b*exp(-x0/l)", scales))
                + aim(false);
    }

    private String twoFactors() {
        String scales = "a: 1, k: " + power(-6, 2) + ", l: " + power(-6, 2);
        return factors("x0", "x1")
                + (dice.oneIn(2)
                        ? curve("e + a*x0/(k + x0) + b*x1/(l + x1)", "e: 0, b: 0.5, " + scales)
                        : curve("e + a*x0/(k + x0)*x1/(l + x1)", "e: 0, " + scales));
    }

    private String logarithms() {
        StringBuilder formula = new StringBuilder("~ log(x0)");
        for (int degree = 2, highest = dice.whole(2, 5); degree <= highest; degree++) {
            formula.append(" + I(log(x0)^" + degree + ")");
        }
        return "factors:\n  x0: {range: [" + power(-40, -8) + ", " + power(0, 20) + "]}\nmodel:\n  formula: " + formula
                + "\n  parameters: " + Dice.list(new double[formula.toString().split("\\+").length + 1]) + "\n";
    }

    /** Two peaks against one, which can pass through both from a place between them if it is high enough. */
    private String rivalPeak() {
        double width = dice.oneIn(2) ? dice.between(0.2, 0.5) : dice.between(5, 12);
        double first = dice.between(1, 3);
        String truth = "a*exp(-(x0 - " + first + ")^2/" + width + ") + b*exp(-(x0 - " + dice.between(7, 9) + ")^2/"
                + width + ")";
        return "factors:\n  x0: {range: [0, 10]}\n" + curve(truth, "a: 1, b: " + dice.between(0.6, 2))
                + "criterion: {type: T, rival: {type: nonlinear, predictor: h*exp(-(x0 - m)^2/" + width
                + "), parameters: {h: 1, m: " + first + "}}}\n";
    }

    private String factors(String... names) {
        StringBuilder text = new StringBuilder("factors:\n");
        for (String name : names) {
            text.append("  " + name + ": {range: [0, " + power(7, 13) + "]}\n");
        }
        return text.toString();
    }

    private static String curve(String predictor, String parameters) {
        return "model:\n  type: nonlinear\n  predictor: " + predictor + "\n  parameters: {" + parameters + "}\n";
    }

    private String aim(boolean isUncertain) {
        return isUncertain
                ? ""
                : dice.pick("", "", "criterion: G\n", "criterion: {type: Ds, of: [k, a]}\n", "runs: 11\n");
    }

    private String power(double lowest, double highest) {
        return Dice.text(Math.pow(10, dice.between(lowest, highest)), 3);
    }
}
