package dev.kiefer.links;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.model.Link;
import java.util.List;

/** The built-in links. */
public final class LinksPlugin implements Plugin {
    private static final Option<Double> KAPPA = Option.number("kappa", "the power of the mean; 0 means the log link");
    private static final Option<Double> LAMBDA = Option.number("lambda", "the power of the mean; 0 means the log link");

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(Link.class, "identity", "predictor = mean", given -> new Identity()),
                Extension.of(Link.class, "log", "predictor = log(mean)", given -> new Log()),
                Extension.of(Link.class, "inverse", "predictor = 1/mean", given -> new Inverse()),
                Extension.of(Link.class, "1/mu^2", "predictor = 1/mean^2", given -> Power.of(-2)),
                Extension.of(Link.class, "sqrt", "predictor = sqrt(mean)", given -> Power.of(0.5)),
                Extension.of(Link.class, "logit", "predictor = log(mean/(1 - mean))", given -> new Logit()),
                Extension.of(
                        Link.class, "probit", "predictor = the normal quantile of the mean", given -> new Probit()),
                Extension.of(
                        Link.class, "cloglog", "predictor = log(-log(1 - mean))", given -> new ComplementaryLogLog()),
                Extension.of(Link.class, "loglog", "predictor = log(-log(mean))", given -> new LogLog()),
                Extension.of(
                        Link.class, "cauchit", "predictor = the Cauchy quantile of the mean", given -> new Cauchit()),
                Extension.of(Link.class, "arcsine", "predictor = asin(2*mean - 1)", given -> new Arcsine()),
                Extension.of(Link.class, "power", "predictor = mean^kappa", given -> Power.of(given.get(KAPPA)), KAPPA),
                Extension.of(
                        Link.class,
                        "box-cox",
                        "predictor = (mean^lambda - 1)/lambda",
                        given -> BoxCox.of(given.get(LAMBDA)),
                        LAMBDA));
    }
}
