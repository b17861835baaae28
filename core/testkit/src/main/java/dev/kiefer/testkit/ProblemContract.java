package dev.kiefer.testkit;

import dev.kiefer.api.region.Space;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A contract whose subject is made by an engine, from a problem that uses it. */
public abstract class ProblemContract {
    /** A small problem that uses the extension under test. Its ranges are finite, and it gives parameters if it needs them. */
    protected abstract Problem problem();

    /** By default, the engine with every plugin on the test's class path, and a default criterion if they have none. */
    protected Kiefer engine() {
        return Kiefer.builder()
                .plugin(new StandIns(Kiefer.create().extensions()))
                .build();
    }

    final WorkingStudy study() {
        return ((WorkingStudy) engine().study(problem())).requireParameters();
    }

    /** Random units, the same for the same seed. */
    static List<double[]> units(Study study, int count, long seed) {
        Space space = study.region().space(study.unit());
        RandomGenerator random = new SplittableRandom(seed);
        return Stream.generate(() -> space.random(random)).limit(count).toList();
    }
}
