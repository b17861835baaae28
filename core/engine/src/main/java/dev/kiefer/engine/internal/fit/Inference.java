package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.model.Link;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.TermTest;
import dev.kiefer.engine.internal.Lazy;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The likelihood-ratio tests and profile intervals of one fit that converged, real or simulated. It holds until its estimator
 * fits again, and belongs to one thread.
 */
public final class Inference {

    /** It stands for an infinite predictor: under a logit it gives a chance of 10⁻¹³. */
    private static final double FAR_PREDICTOR = 30;

    private final FittedLikelihood fit;
    private final double[] estimates;
    private final boolean isSeparated;
    private final double precision;
    private final Lazy<Profile> profile;
    private final Lazy<NestedFits> nested;

    /** Finding a target's value and slope may take a search, and most uses ask for them several times. */
    private final IdentityHashMap<Target, Local> locals = new IdentityHashMap<>();

    /**
     * The ends of an interval: infinite where the results leave it open, and NaN if no value of the target fits them.
     *
     * @param width the distance between them; from zero, for a target that is open below but cannot be negative
     */
    public record Interval(double lower, double upper, double width) {
        Interval(double lower, double upper) {
            this(lower, upper, upper - lower);
        }
    }

    /** A target at the fit. */
    private record Local(double estimate, double error, Reference reference) {}

    /** Of a real experiment. */
    static Inference of(Estimator estimator, Estimate estimate) {
        return new Inference(estimator, estimate, Profile.PRECISION);
    }

    /** Of a simulated one, whose intervals need fewer digits. */
    static Inference rough(Estimator estimator, Estimate estimate) {
        return new Inference(estimator, estimate, Profile.ROUGH_PRECISION);
    }

    private Inference(Estimator estimator, Estimate estimate, double precision) {
        this.precision = precision;
        fit = estimator.fitted();
        estimates = estimate.values();
        isSeparated = estimate.separated();
        profile = new Lazy<>(() -> new Profile(
                fit.likelihood(),
                at -> fit.isDefined(fit.parameters(at)),
                fit.coordinates(),
                fit.covariance(),
                fit.otherStarts()));
        nested = new Lazy<>(() -> new NestedFits(fit, profile.get()));
    }

    /** There is none if the model is impossible without the terms, or the results cannot measure their precision. */
    public Optional<TermTest> test(Hypothesis hypothesis) {
        return nested.get().test(hypothesis);
    }

    /** NaN if the fitted model has no such value, as when its curve never reaches a level. */
    public double estimate(Target target) {
        return local(target).estimate();
    }

    /** By the delta method; NaN if there is no estimate. */
    public double standardError(Target target) {
        return local(target).error();
    }

    /** The distribution against which this fit tests a contrast of the parameters. */
    public Reference reference(double[] contrast) {
        return fit.references(List.of(contrast)).get(0);
    }

    private Local local(Target target) {
        return locals.computeIfAbsent(target, key -> {
            double[] gradient = target.gradient(estimates);
            boolean exists = Slice.isFinite(gradient);
            double[] contrast = exists ? gradient : slopeWithoutEstimate(target);
            return new Local(
                    exists ? target.value(estimates) : Double.NaN,
                    exists ? fit.standardError(gradient) : Double.NaN,
                    Slice.isFinite(contrast) ? fit.references(List.of(contrast)).get(0) : Reference.UNTESTABLE);
        });
    }

    private double[] slopeWithoutEstimate(Target target) {
        return target.zeroAt(TargetQuantity.settings(target).max().orElse(Double.NaN))
                .gradient(estimates);
    }

    /**
     * That of the likelihood-ratio test that a target has some value. It is one if there is no test. A target with no
     * estimate lies beyond every setting, in a direction that is not known, so it has no one-sided test.
     */
    public double pValue(Target target, double value, Alternative alternative) {
        Optional<Target.Linked> linked = target.linked();
        if (linked.isPresent()) {
            double predictor = linked.get().link().predictor(value);
            return Double.isFinite(predictor)
                    ? pValue(linked.get().predictor(), predictor, alternative)
                    : pValueAtEdge(linked.get(), value, alternative);
        }
        Local local = local(target);
        boolean hasEstimate = !Double.isNaN(local.estimate());
        if (!local.reference().isTestable() || (!hasEstimate && alternative != Alternative.TWO_SIDED)) {
            return 1;
        }
        TargetQuantity quantity = new TargetQuantity(target, fit, hasEstimate ? local.estimate() : value);
        double fall = profile.get().fallAt(quantity, quantity.levelOf(value));
        double size = Math.sqrt(fit.statistic(Math.max(0, fall), local.reference()));
        return Wald.pValue(Math.copySign(size, local.estimate() - value), local.reference(), alternative);
    }

    /** A mean that its link only approaches, such as a chance of zero, is ruled out unless the results leave that end open. */
    private double pValueAtEdge(Target.Linked linked, double mean, Alternative alternative) {
        double far = mean < linked.link().mean(0) ? -FAR_PREDICTOR : FAR_PREDICTOR;
        return pValue(linked.predictor(), far, alternative);
    }

    /** The values about the estimate that the two-sided test at level alpha does not reject. */
    public Interval interval(Target target, double alpha) {
        Optional<Target.Linked> linked = target.linked();
        if (linked.isPresent()) {
            Interval own = interval(linked.get().predictor(), alpha);
            Link link = linked.get().link();
            DoubleUnaryOperator end = predictor -> Double.isFinite(predictor) ? link.mean(predictor) : predictor;
            return new Interval(
                    end.applyAsDouble(own.lower()),
                    end.applyAsDouble(own.upper()),
                    link.mean(own.upper()) - link.mean(own.lower()));
        }
        Local local = local(target);
        if (!local.reference().isTestable()) {
            return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        // A slope of zero means that no parameter moves the target, unless separation has only rounded it away.
        if (local.error() == 0 && !isSeparated) {
            return new Interval(local.estimate(), local.estimate());
        }
        double critical = new Wald(alpha, local.reference()).critical();
        double allowed = fit.oneSidedFall(alpha).orElseGet(() -> fit.fall(critical * critical, local.reference()));
        OptionalDouble centre = Double.isNaN(local.estimate())
                ? likeliestSetting(target, allowed)
                : OptionalDouble.of(local.estimate());
        if (centre.isEmpty()) {
            return new Interval(Double.NaN, Double.NaN);
        }
        double value = centre.getAsDouble();
        TargetQuantity quantity = new TargetQuantity(target, fit, value);
        IntToDoubleFunction end = side -> quantity.valueOf(profile.get()
                .end(quantity, quantity.levelOf(value), side, allowed, precision)
                .limit());
        // A penalised estimate can lie beyond a limit, which is then moved out to it.
        double lower = Math.min(value, end.applyAsDouble(-1));
        double upper = Math.max(value, end.applyAsDouble(1));
        return new Interval(lower, upper, upper - Math.max(lower, quantity.least()));
    }

    private OptionalDouble likeliestSetting(Target target, double allowed) {
        OptionalDouble best = OptionalDouble.empty();
        double least = allowed;
        for (double setting : TargetQuantity.settings(target).toArray()) {
            TargetQuantity quantity = new TargetQuantity(target, fit, setting);
            double fall = profile.get().fallOnSameBranch(quantity, quantity.levelOf(setting));
            if (fall < least) {
                least = fall;
                best = OptionalDouble.of(setting);
            }
        }
        return best;
    }

    /** How far the log likelihood at the estimates is below its highest. */
    double shortfall() {
        return profile.get().supremum() - fit.likelihood().value(fit.coordinates());
    }

    FittedLikelihood fit() {
        return fit;
    }
}
