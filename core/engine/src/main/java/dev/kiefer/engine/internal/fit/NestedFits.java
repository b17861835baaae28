package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.engine.TermTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/** Tests whole terms, by fitting the model again without them. */
final class NestedFits {

    private final FittedLikelihood fit;
    private final Profile profile;
    private final int parameters;

    /** How far the likelihood falls when some parameters are left out. */
    private final Map<Set<Integer>, Double> falls = new HashMap<>();

    NestedFits(FittedLikelihood fit, Profile profile) {
        this.fit = fit;
        this.profile = profile;
        parameters = fit.parameters(fit.coordinates()).length;
        falls.put(Set.of(), 0.0);
    }

    /** There is none if the smaller model is impossible, or the results cannot measure the precision of a term. */
    Optional<TermTest> test(Hypothesis hypothesis) {
        OptionalDouble constant = hypothesis.isOverall() ? fit.constantMean() : OptionalDouble.empty();
        List<Integer> all = Stream.concat(hypothesis.absent().stream(), hypothesis.tested().stream())
                .toList();
        if (constant.isPresent()) {
            return test(
                    hypothesis,
                    profile.supremum() - constant.getAsDouble(),
                    0,
                    Math.max(1, parameters - 1),
                    fit.references(List.of(new double[parameters])).get(0));
        }
        List<double[]> contrasts = uncorrelated(all).subList(hypothesis.absent().size(), all.size());
        return test(
                hypothesis,
                fall(all) - fall(hypothesis.absent()),
                wald(contrasts),
                contrasts.size(),
                together(fit.references(contrasts)));
    }

    private double wald(List<double[]> contrasts) {
        double[] estimates = fit.parameters(fit.coordinates());
        return contrasts.stream()
                .mapToDouble(contrast -> Math.pow(Columns.dot(contrast, estimates, parameters), 2))
                .sum();
    }

    /** A correction for few blocks raises a likelihood ratio towards Wald's statistic, and past that it rejects too readily. */
    private Optional<TermTest> test(Hypothesis hypothesis, double fall, double wald, int freedom, Reference reference) {
        if (!Double.isFinite(fall) || !reference.isTestable()) {
            return Optional.empty();
        }
        double ratio = 2 * Math.max(0, fall);
        double statistic = Math.max(ratio, Math.min(wald, fit.statistic(ratio / 2, reference)))
                / (reference.scale() * reference.scale());
        double residual = reference.degreesOfFreedom();
        return Optional.of(
                Double.isFinite(residual)
                        ? new TermTest(
                                hypothesis.name(),
                                statistic / freedom,
                                freedom,
                                OptionalDouble.of(residual),
                                FDistribution.of(freedom, residual).survivalProbability(statistic / freedom))
                        : new TermTest(
                                hypothesis.name(),
                                statistic,
                                freedom,
                                OptionalDouble.empty(),
                                ChiSquaredDistribution.of(freedom).survivalProbability(statistic)));
    }

    /**
     * Fai and Cornelius's F, whose mean is that of the squares of several t's. With E = Σ ν/(ν − 2) over q of them, it has
     * 2E/(E − q) degrees of freedom; where some square has no mean, the fewest are taken.
     */
    private static Reference together(List<Reference> references) {
        if (references.stream().distinct().count() == 1) {
            return references.get(0);
        }
        double fewest = Double.POSITIVE_INFINITY;
        double excess = 0;
        double squares = 0;
        for (Reference reference : references) {
            fewest = Math.min(fewest, reference.degreesOfFreedom());
            excess += 2 / (reference.degreesOfFreedom() - 2);
            squares += reference.scale() * reference.scale();
        }
        int count = references.size();
        return new Reference(fewest <= 2 ? fewest : 2 + 2 * count / excess, Math.sqrt(squares / count));
    }

    /** Contrasts of variance one that span some parameters, each uncorrelated with those before it. */
    private List<double[]> uncorrelated(List<Integer> indices) {
        List<double[]> contrasts = new ArrayList<>();
        List<double[]> covariances = new ArrayList<>();
        for (int j : indices) {
            double[] contrast = unit(j);
            for (int k = 0; k < contrasts.size(); k++) {
                Columns.addScaled(
                        contrast, -Columns.dot(covariances.get(k), contrast, parameters), contrasts.get(k), parameters);
            }
            Columns.scale(contrast, 1 / fit.standardError(contrast), contrast, parameters);
            contrasts.add(contrast);
            covariances.add(fit.parameters(Matrices.times(fit.covariance(), fit.form(contrast))));
        }
        return contrasts;
    }

    private double[] unit(int parameter) {
        double[] unit = new double[parameters];
        unit[parameter] = 1;
        return unit;
    }

    private double fall(List<Integer> zeros) {
        return falls.computeIfAbsent(Set.copyOf(zeros), key -> profile.supremum() - highest(zeros));
    }

    /** The first start is where the smaller fit would be if the likelihood were a parabola. */
    private double highest(List<Integer> zeros) {
        Slice slice = FlatSlice.atZero(
                fit.likelihood(), zeros.stream().map(j -> fit.form(unit(j))).toList());
        double[] start = fit.coordinates().clone();
        for (double[] contrast : uncorrelated(zeros)) {
            double[] form = fit.form(contrast);
            Columns.addScaled(
                    start, -Columns.dot(form, start, form.length), Matrices.times(fit.covariance(), form), form.length);
        }
        Maximiser maximiser = new Maximiser(start.length - zeros.size(), Profile.TOLERANCE);
        if (maximiser.climbWithin(slice, slice.inner(start))) {
            return maximiser.value();
        }
        double first = possibleValue(slice, maximiser);
        maximiser.climbWithin(slice, slice.inner(fit.modest()));
        return Math.max(first, possibleValue(slice, maximiser));
    }

    private static double possibleValue(Slice slice, Maximiser maximiser) {
        return Double.isFinite(maximiser.value()) && slice.isPossible(maximiser.coordinates())
                ? maximiser.value()
                : Double.NEGATIVE_INFINITY;
    }
}
