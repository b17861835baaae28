package dev.kiefer.integration.audit;

import dev.kiefer.integration.audit.oracle.Enumeration;
import dev.kiefer.integration.audit.random.SmallProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small problems with rules get the best of all their exact designs, and are refused just if they have none. The
 * properties are those of {@link RandomProblemsTest}, and the problems are left in {@code target/audit/small}.
 */
class EnumerationTest {
    static LongStream seeds() {
        long first = Long.getLong("audit.first", 0);
        return LongStream.range(first, first + Long.getLong("audit.count", 200));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void kieferAgreesWithEnumeration(long seed) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "audit", "small"));
        Trial trial = new Trial(SmallProblem.write(seed, folder), 1);
        Enumeration all = new Enumeration(trial.problem());
        trial.assertSound(trial.refusal().map(all::verdict).orElseGet(() -> all.verdict(trial.result())));
    }
}
