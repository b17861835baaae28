package dev.kiefer.integration;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Study;
import dev.kiefer.formats.ProblemFiles;
import java.util.List;

/** Problems for tests of the engine with every built-in plugin. */
public final class Problems {
    public static final Kiefer KIEFER = Kiefer.create();

    private Problems() {}

    public static Problem of(String yaml, Table... tables) {
        return ProblemFiles.parse("problem.yaml", yaml, tables);
    }

    public static Study study(String yaml, Table... tables) {
        return KIEFER.study(of(yaml, tables));
    }

    /** A logistic curve on [−4, 4], with the given link. */
    public static ProblemBuilder curve(String link) {
        return Problem.builder()
                .range("x", -4, 4)
                .model(ModelSpec.of("~ x").family("binomial").link(link).parameters(0.5, 1));
    }

    /** The built-in plugins and some further extensions. */
    public static Kiefer with(Extension<?>... extensions) {
        return Kiefer.builder()
                .plugin(new Plugin() {
                    @Override
                    public int apiVersion() {
                        return API_VERSION;
                    }

                    @Override
                    public List<Extension<?>> extensions() {
                        return List.of(extensions);
                    }
                })
                .build();
    }
}
