package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A target as a function of the coordinates of a fit. One that the model keeps above zero, such as a dose that enters by its
 * logarithm, has its logarithm for a level, so that a profile can follow it over many powers of ten and never crosses zero.
 */
final class TargetQuantity implements Quantity {

    /** A positive target is followed to a hundred million times, and a hundred-millionth of, its estimate and its factor's settings. */
    private static final double LOG_REACH = Math.log(1e8);

    /** In so many steps Newton's method finds a root, and does not bring an exponential within {@link #ROUNDING} of zero. */
    private static final int STEPS_TO_ZERO = 20;

    private static final double ROUNDING = 1e-11;

    /** A fall in the log likelihood that is twice that at a 95% limit. A start that is worse may be on the wrong branch. */
    private static final double POOR_START = 4;

    /** Results say most about the settings within a factor's range, which is looked at in so many steps. */
    private static final int STEPS_IN_RANGE = 8;

    private final Target target;
    private final FittedLikelihood fit;
    private final boolean isPositive;
    private final double poor;

    /** The logarithms between which a positive target is followed. */
    private final double lowest;

    private final double highest;

    /** The levels of some settings of its factor, if the target lies outside their range. */
    private final double[] stops;

    /** {@code typical} is the target's estimate, or another value that it can have. */
    TargetQuantity(Target target, FittedLikelihood fit, double typical) {
        this.target = target;
        this.fit = fit;

        poor = fit.likelihood().value(fit.coordinates()) - POOR_START;
        isPositive = typical > 0 && !canBeZero();
        DoubleSummaryStatistics sizes = DoubleStream.concat(DoubleStream.of(typical), settings(target))
                .filter(size -> size > 0)
                .summaryStatistics();
        lowest = Math.log(sizes.getMin()) - LOG_REACH;
        highest = Math.log(sizes.getMax()) + LOG_REACH;
        boolean isOutside = target.factor()
                .filter(factor -> typical < factor.lower() || typical > factor.upper())
                .isPresent();
        stops = isOutside ? settings(target).map(this::levelOf).toArray() : new double[0];
    }

    /** Settings across the range of a target's factor, if it has one. */
    static DoubleStream settings(Target target) {
        return target.factor().filter(Factor::isBounded).stream()
                .flatMapToDouble(factor -> IntStream.rangeClosed(1, STEPS_IN_RANGE)
                        .mapToDouble(k -> factor.lower() + (factor.upper() - factor.lower()) * k / STEPS_IN_RANGE));
    }

    /** A far estimate has an error so large that one step could pass over all the settings that the results rule out. */
    @Override
    public double nextStop(double level, int side) {
        return side
                * Arrays.stream(stops)
                        .map(stop -> side * stop)
                        .filter(stop -> stop > side * level + ROUNDING * Math.abs(level))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    private boolean canBeZero() {
        Target equation = target.zeroAt(0);
        double[] fitted = fit.parameters(fit.coordinates());
        double[] parameters = fitted.clone();
        double first = equation.value(parameters);
        double excess = first;
        for (int step = 0; step < STEPS_TO_ZERO && Math.abs(excess) > 0; step++) {
            double[] slope = equation.gradient(parameters);
            Columns.addScaled(parameters, -excess / Columns.dot(slope, slope, slope.length), slope, slope.length);
            Arrays.setAll(
                    parameters, j -> Math.abs(parameters[j]) < ROUNDING * Math.abs(fitted[j]) ? 0 : parameters[j]);
            excess = equation.value(parameters);
        }
        return Double.isFinite(first) && Math.abs(excess) <= ROUNDING * Math.abs(first) && fit.isDefined(parameters);
    }

    @Override
    public boolean isLogarithm() {
        return isPositive;
    }

    @Override
    public boolean crossesPoles() {
        return false;
    }

    /** Zero for a positive target, and otherwise minus infinity. */
    double least() {
        return isPositive ? 0 : Double.NEGATIVE_INFINITY;
    }

    /** The level that stands for a value of the target, or the nearest that is followed. */
    double levelOf(double value) {
        return isPositive ? Math.max(lowest, Math.min(highest, Math.log(Math.max(0, value)))) : value;
    }

    /** The value of the target at a level. An open end stays infinite. */
    double valueOf(double level) {
        return isPositive && Double.isFinite(level) ? Math.exp(level) : level;
    }

    @Override
    public double level(double[] coordinates) {
        double value = target.value(fit.parameters(coordinates));
        return isPositive ? Math.log(value) : value;
    }

    @Override
    public double[] gradient(double[] coordinates) {
        double[] gradient = fit.inCoordinates(target).gradient(coordinates);
        if (isPositive) {
            Columns.scale(gradient, 1 / target.value(fit.parameters(coordinates)), gradient, gradient.length);
        }
        return gradient;
    }

    @Override
    public Optional<Held> hold(Constrained whole, double level, double[] near) {
        if (isPositive && (level < lowest || level > highest)) {
            return Optional.empty();
        }
        return CurvedSlice.near(whole, fit.inCoordinates(target.zeroAt(valueOf(level))), near, fit.covariance(), poor)
                .map(slice -> new Held(slice, slice.base()));
    }
}
