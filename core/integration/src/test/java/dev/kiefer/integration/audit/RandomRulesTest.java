package dev.kiefer.integration.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.integration.audit.oracle.Verdict;
import dev.kiefer.integration.audit.random.RandomRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the designs, prices and refusals of random problems with rules against the oracle. The properties are those of
 * {@link RandomProblemsTest}, and the problems are left in {@code target/audit/rules}.
 */
class RandomRulesTest {
    /** The first of the seeds that are tried by default, none of which is slow. */
    private static final long QUICK_SLICE = 677;

    private static final Long COUNT = Long.getLong("audit.count");
    private static final Map<Verdict.Kind, Integer> VERDICTS = new EnumMap<>(Verdict.Kind.class);

    static LongStream seeds() {
        long first = Long.getLong("audit.first", COUNT == null ? QUICK_SLICE : 0);
        return LongStream.range(first, first + (COUNT == null ? 24 : COUNT));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theOracleFindsNoFault(long seed) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "audit", "rules"));
        Trial trial = new Trial(RandomRules.write(seed, folder), 1);
        Verdict verdict = trial.verdict();
        VERDICTS.merge(verdict.kind(), 1, Integer::sum);
        trial.assertSound(verdict);
        if (COUNT == null) {
            assertThat(verdict.kind()).as(verdict.detail()).isNotEqualTo(Verdict.Kind.SHORT);
        }
        assertThat(new MovedBound(trial).flaw()).as("%s", trial.problem()).isEmpty();
    }

    @AfterAll
    static void printTally() {
        if (COUNT != null) {
            System.out.println("Verdicts with rules: " + VERDICTS);
        }
    }
}
