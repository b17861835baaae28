package dev.kiefer.library;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.TableSource;
import dev.kiefer.formats.ProblemFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Problems for tests of the engine with every built-in plugin. */
final class Problems {
    static final Kiefer KIEFER = Kiefer.create();

    private Problems() {}

    static Problem of(String yaml, Table... tables) {
        try {
            Path file = Files.writeString(Files.createTempFile("problem", ".yaml"), yaml);
            try {
                return Problem.of(ProblemFiles.read(file).node(), TableSource.of(tables));
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Study study(String yaml, Table... tables) {
        return KIEFER.study(of(yaml, tables));
    }

    /** A logistic curve on [−4, 4], with the given link. */
    static ProblemBuilder curve(String link) {
        return Problem.builder()
                .range("x", -4, 4)
                .model(ModelSpec.of("~ x").family("binomial").link(link).parameters(0.5, 1));
    }

    /** The built-in plugins and some further extensions. */
    static Kiefer with(Extension<?>... extensions) {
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
