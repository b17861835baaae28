package dev.kiefer.cli.benchmark;

import dev.kiefer.cli.input.YamlReader;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a benchmark's problem among its own and the manual's. */
final class Problems {
    static final Kiefer KIEFER = Kiefer.create();

    private Problems() {}

    static Problem named(String name) {
        Path own = Path.of("benchmarks", "problems", name + ".yaml");
        return Problem.of(
                YamlReader.read(Files.exists(own) ? own : Path.of("..", "docs", "examples", name + ".yaml")), file -> {
                    throw new IllegalStateException("the benchmarks read no tables");
                });
    }
}
