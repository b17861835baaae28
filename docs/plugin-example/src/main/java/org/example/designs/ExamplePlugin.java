package org.example.designs;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.optimizer.Optimizer;
import java.util.List;

/** Declares what this jar adds. The file META-INF/services/dev.kiefer.api.Plugin names this class. */
public final class ExamplePlugin implements Plugin {
    private static final Option<Double> ALPHA = Option.positive("alpha", "1 is the logit; near 0, the cloglog");
    private static final Option<Double> P = Option.positive("p", "1 is A; near 0, D; large, E");

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        Link.class,
                        "aranda-ordaz",
                        "a skewed link for probabilities",
                        options -> new ArandaOrdaz(options.get(ALPHA)),
                        ALPHA),
                Extension.of(
                        Criterion.class,
                        "phi-p",
                        "Kiefer's power mean of the variances along the principal axes",
                        options -> new PhiP(options.get(P)),
                        P),
                Extension.of(
                        Optimizer.class,
                        "reweighting",
                        "adds the most sensitive points, and shifts weight towards them",
                        options -> new Reweighting()));
    }
}
