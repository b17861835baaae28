package dev.kiefer.glmm.internal.block;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.Optional;

/**
 * The response of one run given its block's effects: g(μ) = f(x)′θ + offset(x) + z(x)′γ.
 *
 * @param run the model of a run whose block has no effect
 */
public record ConditionalResponse(Univariate run, Formula formula, Weighting weighting, RandomEffects random) {

    /** Why a run is impossible, if its mean must be possible for {@code reach} standard deviations of the random part. */
    public Optional<InputException> objection(double[] point, double[] parameters, double reach) {
        Optional<InputException> objection =
                run.objection(point, parameters).or(() -> random.formula().objection(point));
        if (objection.isPresent()
                || reach == 0
                || RandomEffects.strain(
                                weighting.range(), formula.predictor(point, parameters), reach * random.spread(point))
                        < 0) {
            return objection;
        }
        return Optional.of(new InputException(
                InputException.Kind.UNDEFINED,
                Location.NOWHERE,
                "the block effect can carry the mean out of its range under the "
                        + weighting.description().get("link") + " link, so the marginal mean and variance do not exist",
                "Use information: mql or gee, a smaller variance, or a link without bounds such as log or logit."));
    }

    /** Raises each lane of {@code out} to the strain of its point; see {@link Model#strain}. */
    public void raiseStrain(Batch points, double[] parameters, double reach, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            double[] predictors = scratch.column();
            double[][] loadings = scratch.columns(random.count());
            formula.predictor(points, formula.view(points, scratch), parameters, predictors);
            random.loadings(points, loadings);
            for (int lane = 0; lane < points.size(); lane++) {
                double variance = 0;
                for (double[] loading : loadings) {
                    variance += loading[lane] * loading[lane];
                }
                out[lane] = Math.max(
                        out[lane],
                        RandomEffects.strain(weighting.range(), predictors[lane], reach * Math.sqrt(variance)));
            }
        }
    }
}
