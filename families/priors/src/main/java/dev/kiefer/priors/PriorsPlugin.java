package dev.kiefer.priors;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import java.util.List;

/** The built-in priors and the rules that integrate over them. */
public final class PriorsPlugin implements Plugin {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        Marginal.class,
                        "uniform",
                        "[lo, hi]: every value in a range is equally likely",
                        Uniform::read,
                        Marginal.ARGUMENTS),
                Extension.of(
                        Marginal.class,
                        "normal",
                        "[mean, sd]: a best guess and its standard deviation",
                        Normal::read,
                        Marginal.ARGUMENTS),
                Extension.of(
                        Marginal.class,
                        "lognormal",
                        "[meanlog, sdlog]: a positive number whose logarithm is normal",
                        Lognormal::read,
                        Marginal.ARGUMENTS),
                Extension.of(
                        Marginal.class,
                        "truncated-normal",
                        "[mean, sd, lo, hi]: a normal prior kept within a range",
                        TruncatedNormal::read,
                        Marginal.ARGUMENTS),
                Extension.of(
                        Prior.class,
                        "normal",
                        "a multivariate normal prior, such as an earlier fit",
                        MultivariateNormal::read,
                        MultivariateNormal.MEAN,
                        MultivariateNormal.COVARIANCE),
                Extension.of(
                        Prior.class,
                        "points",
                        "a list of parameter vectors, with optional weights",
                        ListedPoints::read,
                        ListedPoints.VALUES,
                        ListedPoints.WEIGHTS),
                Extension.of(
                        Prior.class,
                        "draws",
                        "a table of parameter vectors, such as a posterior sample",
                        DrawsFile::read,
                        DrawsFile.FILE),
                Extension.of(
                                Integration.class,
                                "auto",
                                "gauss for up to three uncertain parameters, sobol for more",
                                options -> new AutomaticRule())
                        .asDefault(),
                Extension.of(
                        Integration.class,
                        "gauss",
                        "a product of Gauss rules, for a few uncertain parameters",
                        options -> new GaussProduct(options.node().location())),
                Extension.of(
                        Integration.class,
                        "sobol",
                        "scrambled Sobol points, for many uncertain parameters",
                        options -> new ScrambledSobol()),
                Extension.of(
                        Integration.class,
                        "latin-hypercube",
                        "one Latin hypercube sample of a fixed size",
                        options -> new LatinHypercube(options.get(LatinHypercube.SIZE)),
                        LatinHypercube.SIZE));
    }
}
