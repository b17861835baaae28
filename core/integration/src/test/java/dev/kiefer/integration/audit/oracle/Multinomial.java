package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A run with one of several outcomes: the information is Σ ∇πⱼ ∇πⱼ′/πⱼ. */
final class Multinomial implements Model {
    @SuppressWarnings("ArrayRecordComponent") // Outcomes are never compared.
    private record Outcome(double chance, double[] gradient) {}

    private final String link;
    private final List<Formula> formulas;
    private final Formula common;
    private final List<String> parameters = new ArrayList<>();

    Multinomial(Entry model, Region region) {
        link = model.get("link", "baseline").text();
        formulas = model.get("formulas").texts().stream()
                .map(text -> new Formula(text, model, region, true))
                .toList();
        common = new Formula(model.get("common", "~ 1").text(), model, region, false);
        for (int j = 0; j < formulas.size(); j++) {
            parameters.addAll(formulas.get(j).names(":" + (j + 1)));
        }
        parameters.addAll(common.names(""));
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public double[][] information(double[][] unit, double[] theta) {
        return outcomes(unit[0], theta).stream()
                .map(outcome -> Vectors.times(1 / Math.sqrt(outcome.chance), outcome.gradient))
                .toArray(double[][]::new);
    }

    @Override
    public double[][] predictions(double[] run, double[] theta) {
        return outcomes(run, theta).stream().map(Outcome::gradient).toArray(double[][]::new);
    }

    private List<Outcome> outcomes(double[] run, double[] theta) {
        // Row j gives logit j, and the last row is zero.
        double[][] f = new double[formulas.size() + 1][theta.length];
        double[] shared = common.row(run);
        for (int j = 0, start = 0; j < formulas.size(); j++) {
            double[] own = formulas.get(j).row(run);
            System.arraycopy(own, 0, f[j], start, own.length);
            System.arraycopy(shared, 0, f[j], theta.length - shared.length, shared.length);
            start += own.length;
        }
        if (link.equals("cumulative") || link.equals("continuation")) {
            return inTurn(f, theta);
        }
        // log(πⱼ/π_J) is the sum of the adjacent logits from j on.
        for (int j = f.length - 2; j >= 0 && link.equals("adjacent"); j--) {
            f[j] = Vectors.plus(f[j], 1, f[j + 1]);
        }
        double[] chances = Choice.chances(f, theta);
        double[][] rows = Choice.rows(f, theta);
        return IntStream.range(0, f.length)
                .mapToObj(j -> new Outcome(chances[j], Vectors.times(Math.sqrt(chances[j]), rows[j])))
                .toList();
    }

    /** πⱼ = Sⱼ₋₁ − Sⱼ, where Sⱼ = P(Y > j) is 1/(1 + exp ηⱼ), times Sⱼ₋₁ for the continuation ratio. */
    private List<Outcome> inTurn(double[][] f, double[] theta) {
        List<Outcome> outcomes = new ArrayList<>();
        Outcome before = new Outcome(1, new double[theta.length]);
        for (int j = 0; j < f.length - 1; j++) {
            double passes = 1 / (1 + Math.exp(Vectors.dot(f[j], theta)));
            double[] gradient = Vectors.times(-passes * (1 - passes), f[j]);
            Outcome beyond = link.equals("cumulative")
                    ? new Outcome(passes, gradient)
                    : new Outcome(
                            before.chance * passes,
                            Vectors.plus(Vectors.times(before.chance, gradient), passes, before.gradient));
            outcomes.add(
                    new Outcome(before.chance - beyond.chance, Vectors.plus(before.gradient, -1, beyond.gradient)));
            before = beyond;
        }
        outcomes.add(before);
        return outcomes;
    }
}
