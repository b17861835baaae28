package dev.kiefer.glmm;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.glmm.internal.information.Approximations;
import dev.kiefer.glmm.internal.information.Linearised;
import dev.kiefer.glmm.internal.information.WorkingCorrelation;
import dev.kiefer.glmm.internal.model.GlmmKeys;
import java.util.List;

/** The model of runs in blocks, and its built-in approximations. */
public final class GlmmPlugin implements Plugin {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                GlmmKeys.extension(),
                Extension.of(
                                Approximation.class,
                                "auto",
                                "exact for small logistic blocks, ql otherwise, and mql if the link's range is bounded",
                                given -> Approximations::automatic)
                        .asDefault(),
                Extension.of(
                        Approximation.class,
                        "exact",
                        "the sum over all outcomes of a block of up to " + Approximations.LARGEST_EXACT_BLOCK
                                + " binary runs",
                        given -> Approximations::exact),
                Extension.of(
                        Approximation.class,
                        "ql",
                        "quasi-likelihood, from the marginal mean and covariance",
                        given -> Approximations::quasiLikelihood),
                Extension.of(
                        Approximation.class,
                        "mql",
                        "marginal quasi-likelihood, which linearises at no block effect",
                        given -> blocks -> new Linearised("mql", blocks.weighting())),
                Extension.of(
                        Approximation.class,
                        "gee",
                        "estimating equations with a working correlation",
                        WorkingCorrelation::read,
                        WorkingCorrelation.CORRELATION,
                        WorkingCorrelation.STRUCTURE));
    }
}
