package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.internal.fit.Hypothesis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The large-sample power of the tests that {@code fit} makes, as a mean over the prior. */
final class Powers {
    /** The multiplications that one step of fitting every smaller model may take. Beyond it, Wald's noncentrality serves. */
    private static final double DEVIANCE_WORK = 3e8;

    private record ParameterRecord(String name, double standardError, OptionalDouble power, OptionalDouble detectable)
            implements Diagnostics.Parameter {}

    private record TestRecord(String term, int degreesOfFreedom, double power) implements Diagnostics.Test {}

    private final Estimates estimates;
    private final Model model;
    private final double alpha;
    private final List<OptionalDouble> degrees;

    Powers(Estimates estimates, double alpha) {
        this.estimates = estimates;
        this.alpha = alpha;
        model = estimates.member().model();
        degrees = IntStream.range(0, model.parameters().size())
                .mapToObj(j -> estimates.degreesOfFreedom(estimates.axis(j)))
                .toList();
    }

    /** The tests use the results alone, so a covariance that includes a prior says nothing of them. */
    private boolean hasTests() {
        return !estimates.experiment().study().priorInformation() && !estimates.isSingular();
    }

    /** Why some power is missing. */
    Optional<String> note() {
        if (estimates.experiment().study().priorInformation()) {
            return Optional.of(
                    "No power is given, because the standard errors include the prior and the tests do not.");
        }
        List<String> untestable = IntStream.range(0, degrees.size())
                .filter(j -> curve(List.of(j)).isEmpty())
                .mapToObj(model.parameters()::get)
                .toList();
        return untestable.isEmpty() || !hasTests()
                ? Optional.empty()
                : Optional.of(
                        "The design leaves no degrees of freedom to measure chance variation, so there is no test or interval for "
                                + (untestable.size() == degrees.size() ? "any term" : String.join(", ", untestable))
                                + ". Add " + model.unit().name() + "s.");
    }

    /** Where the parameters differ in their degrees of freedom, the fewest count. */
    private Optional<PowerCurve> curve(List<Integer> tested) {
        OptionalDouble error =
                tested.stream().flatMapToDouble(j -> degrees.get(j).stream()).min();
        return hasTests() && error.orElse(1) > 0
                ? Optional.of(new PowerCurve(alpha, tested.size(), error))
                : Optional.empty();
    }

    List<Diagnostics.Parameter> parameters() {
        Map<OptionalDouble, Double> signals = new HashMap<>();
        List<Diagnostics.Parameter> parameters = new ArrayList<>();
        for (int j = 0; j < degrees.size(); j++) {
            List<Integer> tested = List.of(j);
            OptionalDouble own = degrees.get(j);
            double error = estimates.standardError(j);
            Optional<PowerCurve> curve = curve(tested).filter(any -> Double.isFinite(error));
            parameters.add(new ParameterRecord(
                    model.parameters().get(j),
                    error,
                    curve.filter(any -> estimates.member().hasParameters()).stream()
                            .mapToDouble(test -> draws().mapToDouble(k -> test.power(wald(k, tested)))
                                    .average()
                                    .orElseThrow())
                            .findFirst(),
                    curve.stream()
                            .mapToDouble(test -> error
                                    * signals.computeIfAbsent(own, any -> test.signalFor(Diagnostics.DETECTION_POWER)))
                            .findFirst()));
        }
        return List.copyOf(parameters);
    }

    List<Diagnostics.Test> tests(Workers workers) {
        if (!hasTests() || !estimates.member().hasParameters()) {
            return List.of();
        }
        List<Hypothesis> terms = Hypothesis.terms(model);
        List<double[]> noncentralities = workers.map(estimates.draws().size(), k -> noncentralities(k, terms));
        List<Diagnostics.Test> tests = new ArrayList<>();
        for (int t = 0; t < terms.size(); t++) {
            int index = t;
            Hypothesis term = terms.get(t);
            curve(term.tested())
                    .ifPresent(curve -> tests.add(new TestRecord(
                            term.name(),
                            term.tested().size(),
                            noncentralities.stream()
                                    .mapToDouble(each -> curve.power(each[index]))
                                    .average()
                                    .orElseThrow())));
        }
        return List.copyOf(tests);
    }

    /** A term is tested in the model without those that contain it, so it gets what it adds to their noncentrality. */
    private double[] noncentralities(int draw, List<Hypothesis> terms) {
        Optional<ExpectedDeviance> deviance = deviance(draw, terms.size());
        return terms.stream()
                .mapToDouble(term -> {
                    List<Integer> above = term.absent();
                    List<Integer> both = Stream.concat(above.stream(), term.tested().stream())
                            .toList();
                    return deviance.map(expected -> expected.without(both) - expected.without(above))
                            .filter(Double::isFinite)
                            .orElseGet(() -> wald(draw, both) - wald(draw, above));
                })
                .toArray();
    }

    /** None for a linear model, where it is Wald's. */
    private Optional<ExpectedDeviance> deviance(int draw, int terms) {
        double work = Math.pow(degrees.size(), 2)
                * estimates.whole().size()
                * terms
                * estimates.draws().size();
        return model instanceof Univariate glm
                        && glm.isLinear()
                        && model.placeholder().isEmpty()
                        && work <= DEVIANCE_WORK
                ? Optional.of(new ExpectedDeviance(
                        glm,
                        estimates.whole(),
                        estimates.experiment().units(),
                        estimates.draws().get(draw)))
                : Optional.empty();
    }

    private double wald(int draw, List<Integer> tested) {
        return estimates
                .covariance(draw)
                .noncentrality(tested, estimates.draws().get(draw));
    }

    private IntStream draws() {
        return IntStream.range(0, estimates.draws().size());
    }
}
