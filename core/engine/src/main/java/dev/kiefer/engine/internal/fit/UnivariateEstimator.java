package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Fits any family and link, with a linear or a nonlinear predictor. The responses may be changed between fits. */
final class UnivariateEstimator implements Estimator {
    /** A climb that takes longer is probably following separated data to infinity, so that is checked before going on. */
    private static final int STEPS_BEFORE_CHECK = 14;

    private static final int MOST_REMEMBERED = 4096;

    /**
     * Fisher's weights grow without bound towards an edge, so a climb that heads there seems to converge. One that ends within
     * this many standard errors of an edge is therefore checked.
     */
    private static final double NEAR_EDGE = 0.3;

    /** An estimate on a boundary is this near, in standard errors, to where the boundary puts it. */
    private static final double ROUNDING = 1e-7;

    final boolean linear;
    final Predictor predictor;
    final Responses responses;
    final UnivariateLikelihood plain;
    private final boolean hasIntercept;
    private final Penalised penalised;
    private final CurveSeparation curve;
    private final Maximiser maximiser;
    private final Map<BitSet, Boolean> verdicts;

    // Of the last fit.
    private double[] origin = {};
    private @Nullable EdgeFit boundary;
    private boolean padded;
    private double dispersion;
    private int freedom;

    /** {@code verdicts} remembers which patterns of responses are separated, and may be shared for the same points. */
    UnivariateEstimator(
            Univariate model,
            Predictor predictor,
            Responses responses,
            double tolerance,
            Map<BitSet, Boolean> verdicts) {
        this.linear = model.isLinear();
        hasIntercept = Hypothesis.hasIntercept(model);
        this.predictor = predictor;
        this.responses = responses;
        this.verdicts = verdicts;
        plain = new UnivariateLikelihood(predictor, responses, predictor.size());
        penalised = new PenalisedLinear(plain, predictor, responses);
        curve = new CurveSeparation(predictor, responses);
        maximiser = new Maximiser(predictor.size(), tolerance);
    }

    @Override
    public Estimate fit(Optional<double[]> guess) {
        if (!predictor.aliased().isEmpty()) {
            return Estimate.failed(false);
        }
        plain.refresh();
        boundary = null;
        padded = false;
        origin = guess.isPresent() ? predictor.coordinates(guess.get()) : plain.start(guess);
        if (!linear && responses.hasOneOutcome()) {
            padded = true;
            return estimate(true, maximiser.approach(new Padding(predictor, responses, origin).tilted(), origin));
        }
        if (!linear) {
            return responses.touchesEdge() ? fitCurveWithEdge() : fitCurve();
        }
        return responses.touchesEdge() ? fitLinearWithEdge(guess.isPresent()) : fitLinear(guess);
    }

    private Estimate fitLinear(Optional<double[]> guess) {
        boolean pulled = isPulled();
        // With no more rows than parameters, each row's predictor can move alone.
        if (!pulled || responses.pulls.length > predictor.size()) {
            boolean converged = (guess.isPresent() && maximiser.sprint(plain, origin))
                    || maximiser.climb(plain, origin, STEPS_BEFORE_CHECK);
            if (!pulled || (converged && overlapIsCertain()) || !isSeparated()) {
                return estimate(
                        false,
                        converged
                                || maximiser.climb(plain, origin, MOST_STEPS)
                                || maximiser.climb(plain, plain.start(guess), MOST_STEPS));
            }
        }
        return estimate(true, maximiser.climb(penalised, plain.start(guess), MOST_STEPS));
    }

    private boolean isPulled() {
        boolean pulled = false;
        for (int pull : responses.pulls) {
            pulled |= pull != 0;
        }
        return pulled;
    }

    /** Firth's penalty grows without bound at an edge, so it may fail where padding does not. */
    private Estimate fitLinearWithEdge(boolean isNear) {
        boolean isInside = isNear && maximiser.sprint(plain, origin) && !isNearEdge();
        if (isPulled() && !(isInside && overlapIsCertain()) && isSeparated()) {
            return maximiser.climb(penalised, plain.start(Optional.empty()), MOST_STEPS) && !isNearEdge()
                    ? estimate(true, true)
                    : fitPadded();
        }
        if (isInside) {
            return estimate(false, true);
        }
        EdgeFit fit = new EdgeFit(predictor, responses, plain, origin);
        if (!fit.converged()) {
            return Estimate.failed(false);
        }
        boundary = fit.rows().isEmpty() ? null : fit;
        return estimate(false, boundary != null || maximiser.climb(plain, fit.coordinates(), MOST_STEPS));
    }

    private Estimate fitCurve() {
        Convergence convergence =
                Convergence.seek(maximiser, plain, origin.length, origin, end -> curve.holds(origin, end));
        return convergence.separated() && !convergence.converged()
                ? fitPadded()
                : estimate(convergence.separated(), convergence.converged());
    }

    private Estimate fitCurveWithEdge() {
        if (maximiser.reachesPeak(plain, origin, STEPS_BEFORE_CHECK) && !isNearEdge()) {
            return estimate(false, true);
        }
        EdgeFit fit = new EdgeFit(predictor, responses, plain, maximiser.coordinates());
        if (fit.converged() && fit.isPeak()) {
            boundary = fit.rows().isEmpty() ? null : fit;
            if (boundary != null || maximiser.reachesPeak(plain, fit.coordinates(), MOST_STEPS)) {
                return estimate(false, true);
            }
        }
        if (!fit.likelihood().isPressed()) {
            Estimate estimate = fitCurve();
            if (estimate.converged()) {
                return estimate;
            }
        }
        return curve.predictsPerfectly(fit.coordinates()) ? fitPadded() : Estimate.failed(false);
    }

    /** For separated data on which Firth's method fails. */
    private Estimate fitPadded() {
        padded = true;
        return estimate(true, climbPadded(maximiser));
    }

    private boolean climbPadded(Maximiser climber) {
        Likelihood likelihood = new Padding(predictor, responses, origin).even();
        return climber.reachesPeak(likelihood, linear ? likelihood.start(Optional.empty()) : origin, MOST_STEPS);
    }

    /** Whether a climb that converged left some row near its edge. */
    private boolean isNearEdge() {
        double[] predictors = predictor.values(maximiser.coordinates());
        double[][] x = predictor.gradient(maximiser.coordinates());
        for (int i = 0; i < predictors.length; i++) {
            Edge edge = responses.edge(i);
            if (edge != null && -edge.excess(predictors[i]) < NEAR_EDGE * Predictor.error(x, i, maximiser.inverse())) {
                return true;
            }
        }
        return false;
    }

    private Estimate estimate(boolean separated, boolean converged) {
        if (!converged) {
            return Estimate.failed(separated);
        }
        double[] variances = predictor.variances(covariance());
        freedom = plain.freedom(coordinates());
        dispersion = plain.dispersion(coordinates(), freedom);
        if (responses.family.estimatesDispersion()) {
            // Runs that are predicted perfectly show no scatter, which is no sign that they have none.
            if (responses.family.isQuasi() && (separated || responses.hasOneOutcome())) {
                dispersion = Math.max(1, dispersion);
            }
            Columns.scale(variances, dispersion / plain.scaleAt(coordinates()), variances, variances.length);
        }
        double[] parameters = predictor.parameters(coordinates());
        if (boundary != null) {
            Arrays.setAll(parameters, j -> Profile.tidied(parameters[j], ROUNDING * Math.sqrt(variances[j])));
        } else if (linear && !separated) {
            Columns.addScaled(parameters, 1, predictor.parameters(maximiser.remainder()), parameters.length);
        }
        return Estimate.of(separated, parameters, variances);
    }

    /**
     * With δ the remaining Newton step, Σ (rᵢ − wᵢ xᵢ·δ) xᵢ = 0 exactly. If each pulled row's multiplier keeps the sign of
     * its pull, Stiemke's lemma rules out a separating direction. Information near singular would make δ unreliable.
     */
    private boolean overlapIsCertain() {
        double[] step = maximiser.remainder();
        double[][] x = predictor.gradient(step);
        for (int j = 0; j < x.length; j++) {
            if (!(maximiser.inverse()[j][j] < 1e6 * plain.scale())) {
                return false;
            }
        }
        for (int i = 0; i < responses.pulls.length; i++) {
            double change = 0;
            for (int j = 0; j < x.length; j++) {
                change += x[j][i] * step[j];
            }
            if (responses.pulls[i] != 0
                    && !(plain.weights()[i] * Math.abs(change) <= 0.1 * responses.pulls[i] * plain.residuals()[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean isSeparated() {
        double[] predictors = predictor.values(maximiser.coordinates());
        boolean climbSeparates = true;
        BitSet pattern = new BitSet();
        for (int i = 0; i < predictors.length; i++) {
            climbSeparates &= responses.pulls[i] * (predictors[i] - predictor.offset(i)) > 1e-6;
            pattern.set(2 * i, responses.pulls[i] > 0);
            pattern.set(2 * i + 1, responses.pulls[i] < 0);
        }
        if (climbSeparates) {
            return true;
        }
        Boolean known = verdicts.get(pattern);
        boolean separated = known != null ? known : new Separation(separationForms()).holds();
        if (verdicts.size() < MOST_REMEMBERED) {
            verdicts.put(pattern, separated);
        }
        return separated;
    }

    @Override
    public List<double[]> separationForms() {
        List<double[]> forms = new ArrayList<>();
        for (int i = 0; linear && i < responses.pulls.length; i++) {
            Separation.addForms(forms, predictor.terms(i), responses.pulls[i]);
        }
        return forms;
    }

    @Override
    public Likelihood likelihood() {
        return boundary == null ? plain : boundary.likelihood();
    }

    @Override
    public double[] coordinates() {
        return boundary == null ? maximiser.coordinates() : boundary.coordinates();
    }

    /** The inverse information of {@link #plain} at the last fit. */
    double[][] covariance() {
        return boundary == null ? maximiser.inverse() : boundary.covariance();
    }

    @Override
    public String method(Estimate estimate) {
        return padded
                ? "penalised likelihood (a fraction of a count is added to each row)"
                : Estimator.super.method(estimate);
    }

    @Override
    public Review review(Estimate estimate, WorkingStudy study, Results results, double alpha) {
        return new UnivariateReviewer(this, estimate, study, results).review(alpha);
    }

    @Override
    public Optional<double[]> offBoundary() {
        Maximiser climber = new Maximiser(predictor.size(), SimulatedExperiment.TOLERANCE);
        return boundary != null && climbPadded(climber)
                ? Optional.of(predictor.parameters(climber.coordinates()))
                : Optional.empty();
    }

    /** The profiles through the last fit. */
    Profile profile() {
        return new Profile(constrained(plain), this::isDefined, coordinates(), covariance(), List.of());
    }

    /** Where the last fit started. */
    double[] origin() {
        return origin;
    }

    /** A likelihood of these responses, kept to the coordinates that they allow. */
    Constrained constrained(UnivariateLikelihood likelihood) {
        Constrained whole = responses.touchesEdge() ? new EdgeLikelihood(predictor, responses, likelihood) : likelihood;
        return !linear && responses.hasOneOutcome() ? new OneWay(whole, predictor, responses, origin) : whole;
    }

    /** Whether as many predictors are finite at some coordinates as at the last fit. */
    boolean isDefined(double[] coordinates) {
        return finitePredictors(coordinates) >= finitePredictors(coordinates());
    }

    @Override
    public FittedLikelihood fitted() {
        return new UnivariateFittedLikelihood(this, hasIntercept);
    }

    @Override
    public OptionalDouble aic() {
        return Akaike.of(responses, likelihood().deviance(coordinates()), predictor.size());
    }

    @Override
    public double[] residuals() {
        return Residuals.standardised(predictor, responses, fitted(), plain.atLeastRounding(dispersion));
    }

    private long finitePredictors(double[] coordinates) {
        return Arrays.stream(predictor.values(coordinates))
                .filter(Double::isFinite)
                .count();
    }

    /** The rows that the last fit puts on an edge. */
    List<Integer> edgeRows() {
        return boundary == null ? List.of() : boundary.rows();
    }

    /** Whether the last fit was to responses with a {@link Padding}. */
    boolean isPadded() {
        return padded;
    }

    /** The φ of one trial that the last fit's errors use. */
    double dispersion() {
        return dispersion;
    }

    @Override
    public Maximiser maximiser() {
        return maximiser;
    }

    @Override
    public Map<String, Double> nuisance() {
        return freedom > 0 ? Map.of(FitResult.DISPERSION, dispersion) : Map.of();
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return freedom > 0 ? OptionalInt.of(freedom) : OptionalInt.empty();
    }
}
