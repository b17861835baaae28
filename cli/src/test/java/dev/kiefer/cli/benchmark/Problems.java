package dev.kiefer.cli.benchmark;

import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ProblemFiles;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a benchmark's problem among its own and the manual's. */
final class Problems {
    static final Kiefer KIEFER = Kiefer.create();

    private Problems() {}

    static Problem named(String name) {
        Path own = Path.of("benchmarks", "problems", name + ".yaml");
        return ProblemFiles.read(Files.exists(own) ? own : Path.of("..", "docs", "examples", name + ".yaml"));
    }
}
