package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.fit.Hypothesis;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The overall effect in a model of one mean, which is set against a constant. A curve need have no parameters that say so. */
final class VaryingMean extends JointEffect {
    /** Means are the same if they differ by this share of their size, which is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Univariate model;

    VaryingMean(String name, SimulationResult.Kind kind, Hypothesis hypothesis, Univariate model) {
        super(name, kind, hypothesis);
        this.model = model;
    }

    @Override
    public boolean isNull(double[] parameters, Design design) {
        DoubleSummaryStatistics means = Arrays.stream(means(parameters, design)).summaryStatistics();
        return means.getMax() - means.getMin() <= ROUNDING * Math.abs(means.getMax());
    }

    /** A curve is made flat by a height or a slope of zero. */
    @Override
    public Optional<double[]> atNull(double[] parameters, Planned planned) {
        return Stream.concat(
                        Stream.of(hypothesis.tested()),
                        IntStream.range(0, parameters.length).mapToObj(List::of))
                .map(indices -> without(indices, parameters))
                .filter(flat -> isNull(flat, planned.design())
                        && planned.design().units().stream()
                                .allMatch(unit -> model.objection(unit, flat).isEmpty()))
                .findFirst();
    }

    @Override
    int degreesOfFreedom() {
        return Math.max(1, model.parameters().size() - 1);
    }

    /** The deviance of the true means from their own mean, over the dispersion. */
    @Override
    double noncentrality(double[] truth, Planned planned) {
        double[] means = means(truth, planned.design());
        double[] weights = planned.design().weights();
        double constant = Columns.dot(weights, means, means.length);
        return IntStream.range(0, means.length)
                        .mapToDouble(i -> weights[i] * model.family().deviance(means[i], constant))
                        .sum()
                / model.family().dispersion();
    }

    private double[] means(double[] parameters, Design design) {
        return design.units().stream()
                .mapToDouble(unit -> model.predict(unit, parameters, Model.Response.MEAN)[0])
                .toArray();
    }
}
