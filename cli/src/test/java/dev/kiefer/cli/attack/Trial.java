package dev.kiefer.cli.attack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.cli.Run;
import dev.kiefer.cli.attack.oracle.Audit;
import dev.kiefer.cli.attack.oracle.Entry;
import dev.kiefer.cli.attack.oracle.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A problem file put through the command line, and the oracle's verdict on the result. */
record Trial(Path problem, Run run) {
    /** One thread does all the work, so that its processor time is the problem's. */
    static Trial of(Path problem, long seed) {
        return new Trial(problem, Run.of("design", problem, "--json", "--seed", seed, "--threads", 1));
    }

    Entry result() {
        return Entry.parse(run.succeeded().out());
    }

    Verdict verdict() throws IOException {
        return run.status() == 0
                ? Audit.of(problem, result())
                : new Verdict(run.status() == 2 ? Verdict.Kind.REFUSED : Verdict.Kind.CRASHED, run.err());
    }

    void assertSound(Verdict verdict) throws IOException {
        assertThat(verdict.isSound())
                .as("%s: %s%n%s", problem, verdict, Files.readString(problem))
                .isTrue();
    }
}
