package dev.kiefer.integration.audit.oracle;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A problem's criterion for one of its models. */
final class Criterion {
    private final Entry stated;
    private final Entry statedModel;
    private final Model model;
    private final Oracle oracle;

    Criterion(Entry stated, Entry statedModel, Model model, Oracle oracle) {
        this.stated = stated;
        this.statedModel = statedModel;
        this.model = model;
        this.oracle = oracle;
    }

    /** The power of exp Φ that the value is; zero if the value is a multiple of Φ itself. */
    double power() {
        return switch (stated.type()) {
            case "A", "I", "c", "ED", "G" -> -1;
            case "E", "T", "KL" -> 1;
            default -> 0;
        };
    }

    double value(double log) {
        return switch (stated.type()) {
            case "D" -> log * model.parameters().size();
            case "Ds" -> log * stated.get("of").items().size();
            default -> power() == 0 ? log : Math.exp(power() * log);
        };
    }

    /** The objective for one vector of parameters. */
    Objective at(double[] theta) {
        if (!stated.type().equals("compound")) {
            return plain(new Information(model, theta));
        }
        List<Entry> parts = stated.get("of").items();
        return Objective.mean(
                parts.stream()
                        .map(part -> new Criterion(part.get("criterion"), statedModel, model, oracle))
                        .map(part -> oracle.efficiency(part.at(theta)))
                        .toList(),
                Oracle.weights(parts),
                0);
    }

    private Objective plain(Information information) {
        double[] theta = information.theta;
        Predicate<Design> regular = design -> information.isRegular(design, oracle.spread);
        return switch (stated.type()) {
            case "D" -> MatrixCriteria.determinant(information);
            case "Ds" ->
                MatrixCriteria.subset(information, axes(stated.get("of").texts()), regular)
                        .limit(oracle.spread);
            case "A" -> MatrixCriteria.variance(information, axes(model.parameters()), regular);
            case "I" -> MatrixCriteria.variance(information, moments(theta), regular);
            case "c", "ED" ->
                MatrixCriteria.variance(information, new double[][] {vector(theta)}, regular)
                        .limit(oracle.spread);
            case "E" -> MatrixCriteria.eigenvalue(information, axes(model.parameters()));
            case "G" -> MatrixCriteria.largestVariance(information, oracle.peaks);
            case "KL" -> divergence(information);
            case "T" -> divergence(information).minus(-Math.log(2));
            case "DT" ->
                Objective.mean(
                        List.of(divergence(information).minus(-Math.log(2)), MatrixCriteria.determinant(information)),
                        List.of(
                                1 - stated.get("kappa").number(),
                                stated.get("kappa").number()),
                        0);
            default -> throw new IllegalArgumentException(stated.type());
        };
    }

    private double[][] axes(List<String> names) {
        double[] zero = new double[model.parameters().size()];
        return names.stream()
                .map(name -> Vectors.with(zero, model.parameters().indexOf(name), 1))
                .toArray(double[][]::new);
    }

    /** Vectors whose Σ c c′ is the average of ∇μ ∇μ′, or of ∇η ∇η′, over the region. */
    private double[][] moments(double[] theta) {
        Rule average = oracle.average();
        Root root = new Root(theta.length);
        boolean predictor = stated.get("scale", "mean").text().equals("predictor");
        for (int i = 0; i < average.size(); i++) {
            double[] run = average.nodes().get(i);
            root.add(
                    average.weights().get(i),
                    predictor ? new double[][] {((Curve) model).gradient(run, theta)} : model.predictions(run, theta));
        }
        return root.rows();
    }

    private double[] vector(double[] theta) {
        if (stated.has("function")) {
            return Expression.of(stated.get("function").text(), model.parameters())
                    .gradient(theta, 0);
        }
        return stated.has("vector") ? stated.get("vector").numbers() : dose((Curve) model, theta);
    }

    /** The gradient −∇η/(∂η/∂x) of the dose x that gives a mean, on a curve that is monotone in the range. */
    private double[] dose(Curve curve, double[] theta) {
        Region region = oracle.units.region;
        int index = region.names.indexOf(stated.get("factor").text());
        Factor factor = region.factors.get(index);
        double[] base = region.run(region.names.stream()
                .map(name -> stated.get("at", Map.of()).get(name, 0).text())
                .toList());
        double[] low = Vectors.with(base, index, factor.lower());
        double[] high = Vectors.with(base, index, factor.upper());
        double target = stated.get("mean").number();
        Predicate<double[]> below = run -> curve.mean(run, theta).value() < target;
        for (double reach = factor.width() / 8; below.test(low) == below.test(high); reach *= 2) {
            low[index] -= reach;
            high[index] += reach;
            if (reach > 1e9 * factor.width()) {
                throw new IllegalArgumentException("no dose gives the mean");
            }
        }
        double[] run = below.test(low) ? Region.edge(low, high, below) : Region.edge(high, low, below);
        double step = 1e-6 * factor.width();
        double slope = (curve.eta(Vectors.with(run, index, run[index] + step), theta)
                        - curve.eta(Vectors.with(run, index, run[index] - step), theta))
                / (2 * step);
        return Vectors.times(-1 / slope, curve.gradient(run, theta));
    }

    private Objective divergence(Information truth) {
        Entry rival = stated.get("rival");
        for (String key : List.of("family", "link")) {
            rival = rival.has(key) || !statedModel.has(key)
                    ? rival
                    : rival.with(key, statedModel.get(key).content());
        }
        return new Divergence(truth, new Curve(rival, oracle.units.region), rival, oracle.spread).limit(oracle.spread);
    }
}
