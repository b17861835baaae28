package dev.kiefer.integration.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.integration.audit.oracle.Verdict;
import dev.kiefer.integration.audit.random.AwkwardProblem;
import dev.kiefer.integration.audit.random.RandomProblem;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the designs of random problems against the oracle. The property {@code audit.count} sets how many are tried,
 * from the seed {@code audit.first}, and asks for a tally. The problems are left in {@code target/audit}.
 */
class RandomProblemsTest {
    /** The first of the seeds that are tried by default, none of which is slow. */
    private static final long QUICK_SLICE = 1300;

    private static final Long COUNT = Long.getLong("audit.count");
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final Map<Verdict.Kind, Integer> VERDICTS = new EnumMap<>(Verdict.Kind.class);
    private static final Map<String, Long> SLOW = new TreeMap<>();

    static LongStream seeds() {
        long first = Long.getLong("audit.first", COUNT == null ? QUICK_SLICE : 0);
        return LongStream.range(first, first + (COUNT == null ? 80 : COUNT));
    }

    /** There is an awkward problem for every four ordinary ones. */
    static LongStream awkwardSeeds() {
        return seeds().filter(seed -> seed % 4 == 0).map(seed -> seed / 4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theOracleFindsNoFault(long seed) throws IOException {
        audit(RandomProblem.write(seed, folder()));
    }

    @ParameterizedTest
    @MethodSource("awkwardSeeds")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void norInAwkwardProblems(long seed) throws IOException {
        audit(AwkwardProblem.write(seed, folder()));
    }

    private static Path folder() throws IOException {
        return Files.createDirectories(Path.of("target", "audit"));
    }

    private static void audit(Path problem) throws IOException {
        long start = THREADS.getCurrentThreadCpuTime();
        Trial trial = new Trial(problem, 1);
        long seconds =
                Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - start).toSeconds();
        if (seconds >= 10) {
            SLOW.put(problem.getFileName().toString(), seconds);
        }
        Verdict verdict = trial.verdict();
        VERDICTS.merge(verdict.kind(), 1, Integer::sum);
        trial.assertSound(verdict);
        if (COUNT == null) {
            assertThat(verdict.kind()).as(verdict.detail()).isNotEqualTo(Verdict.Kind.SHORT);
        }
    }

    @AfterAll
    static void printTally() {
        if (COUNT != null) {
            System.out.println("Verdicts: " + VERDICTS + "\nSeconds of the slow problems: " + SLOW);
        }
    }
}
