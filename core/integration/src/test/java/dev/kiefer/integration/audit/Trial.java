package dev.kiefer.integration.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.InputException;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Settings;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.integration.Problems;
import dev.kiefer.integration.audit.oracle.Audit;
import dev.kiefer.integration.audit.oracle.Clash;
import dev.kiefer.integration.audit.oracle.Entry;
import dev.kiefer.integration.audit.oracle.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A problem file, solved once, and the oracle's verdict on the JSON of its result. */
final class Trial {
    private final Path problem;
    private DesignResult design;
    private RuntimeException failure;

    /** One thread does all the work, so that its processor time is the problem's. */
    Trial(Path problem, long seed) {
        this.problem = problem;
        try {
            design = Problems.KIEFER.design(
                    ProblemFiles.read(problem),
                    Settings.defaults().withSeed(seed).withThreads(1));
        } catch (RuntimeException thrown) {
            failure = thrown;
        }
    }

    Path problem() {
        return problem;
    }

    /** Why the problem was refused, if it was. */
    Optional<String> refusal() {
        return failure instanceof InputException refusal ? Optional.of(refusal.reason()) : Optional.empty();
    }

    DesignResult design() {
        if (failure != null) {
            throw failure;
        }
        return design;
    }

    Entry result() {
        return Entry.parse(ResultFile.of(design()).json());
    }

    Verdict verdict() throws IOException {
        if (failure instanceof InputException refusal && refusal.reason().contains("cannot hold")) {
            return Clash.of(problem, refusal.reason());
        }
        return failure == null
                ? Audit.of(problem, result())
                : new Verdict(
                        failure instanceof InputException ? Verdict.Kind.REFUSED : Verdict.Kind.CRASHED,
                        failure.toString());
    }

    void assertSound(Verdict verdict) throws IOException {
        assertThat(verdict.isSound())
                .as("%s: %s%n%s", problem, verdict, Files.readString(problem))
                .isTrue();
    }
}
