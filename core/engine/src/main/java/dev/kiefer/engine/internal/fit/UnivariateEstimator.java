package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.FitResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Fits any family and link, with a linear or a nonlinear predictor. The responses may be changed between fits. */
final class UnivariateEstimator implements Estimator {
    /** A climb that takes longer is probably following separated data to infinity, so that is checked before going on. */
    private static final int STEPS_BEFORE_CHECK = 14;

    private static final int MOST_REMEMBERED = 4096;

    private final boolean linear;
    private final Predictor predictor;
    private final Responses responses;
    private final UnivariateLikelihood likelihood;
    private final Penalised penalised;
    private final CurveSeparation curve;
    private final Maximiser maximiser;
    private final Map<BitSet, Boolean> verdicts;

    /** {@code verdicts} remembers which patterns of responses are separated, and may be shared for the same points. */
    UnivariateEstimator(
            Univariate model,
            Predictor predictor,
            Responses responses,
            double tolerance,
            Map<BitSet, Boolean> verdicts) {
        this.linear = model.isLinear();
        this.predictor = predictor;
        this.responses = responses;
        this.verdicts = verdicts;
        likelihood = new UnivariateLikelihood(predictor, responses, predictor.size());
        penalised = new PenalisedLinear(likelihood, predictor, responses);
        curve = new CurveSeparation(predictor, responses);
        maximiser = new Maximiser(predictor.size(), tolerance);
    }

    @Override
    public Estimate fit(Optional<double[]> guess) {
        if (!predictor.aliased().isEmpty()) {
            return Estimate.failed(false);
        }
        likelihood.refresh();
        if (!linear) {
            double[] start = guess.orElseThrow();
            Convergence convergence =
                    Convergence.seek(maximiser, likelihood, start.length, start, end -> curve.holds(start, end));
            return estimate(convergence.separated(), convergence.converged());
        }
        double[] start = guess.isPresent() ? predictor.coordinates(guess.get()) : likelihood.start(guess);
        boolean pulled = false;
        for (int pull : responses.pulls) {
            pulled |= pull != 0;
        }
        // With no more rows than parameters, each row's predictor can move alone.
        if (!pulled || responses.pulls.length > predictor.size()) {
            boolean converged = (guess.isPresent() && maximiser.sprint(likelihood, start))
                    || maximiser.climb(likelihood, start, STEPS_BEFORE_CHECK);
            if (!pulled || (converged && overlapIsCertain()) || !isSeparated()) {
                return estimate(
                        false,
                        converged
                                || maximiser.climb(likelihood, start, MOST_STEPS)
                                || maximiser.climb(likelihood, likelihood.start(guess), MOST_STEPS));
            }
        }
        return estimate(true, maximiser.climb(penalised, likelihood.start(guess), MOST_STEPS));
    }

    private Estimate estimate(boolean separated, boolean converged) {
        if (!converged) {
            return Estimate.failed(separated);
        }
        double[] variances = predictor.variances(maximiser.inverse());
        if (likelihood.estimatesDispersion()) {
            likelihood.value(maximiser.coordinates());
            Columns.scale(
                    variances,
                    likelihood.dispersion(maximiser.coordinates()) / likelihood.scale(),
                    variances,
                    variances.length);
        }
        double[] parameters = predictor.parameters(maximiser.coordinates());
        if (linear && !separated) {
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
            if (!(maximiser.inverse()[j][j] < 1e6 * likelihood.scale())) {
                return false;
            }
        }
        for (int i = 0; i < responses.pulls.length; i++) {
            double change = 0;
            for (int j = 0; j < x.length; j++) {
                change += x[j][i] * step[j];
            }
            if (responses.pulls[i] != 0
                    && !(likelihood.weights()[i] * Math.abs(change)
                            <= 0.1 * responses.pulls[i] * likelihood.residuals()[i])) {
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
        if (!linear) {
            return curve.forms();
        }
        List<double[]> forms = new ArrayList<>();
        for (int i = 0; i < responses.pulls.length; i++) {
            Separation.addForms(forms, predictor.terms(i), responses.pulls[i]);
        }
        return forms;
    }

    @Override
    public Likelihood likelihood() {
        return likelihood;
    }

    @Override
    public Maximiser maximiser() {
        return maximiser;
    }

    @Override
    public Map<String, Double> nuisance() {
        return likelihood.estimatesDispersion()
                ? Map.of(FitResult.DISPERSION, likelihood.dispersion(maximiser.coordinates()))
                : Map.of();
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return likelihood.estimatesDispersion()
                ? OptionalInt.of(responses.runs - predictor.size())
                : OptionalInt.empty();
    }
}
