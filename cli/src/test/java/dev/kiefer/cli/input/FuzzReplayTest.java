package dev.kiefer.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays Jazzer's starting inputs and the faults that it found, and seeded mutations of each. */
class FuzzReplayTest {
    private static final int MUTATIONS = 150;

    @ParameterizedTest
    @ValueSource(strings = {"formula", "expression", "problem", "table"})
    void readersAcceptOrRefuseButNeverFail(String reader) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Set<Boolean> outcomes = new HashSet<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz", reader))) {
            for (Path file : files.sorted().toList()) {
                byte[] input = Files.readAllBytes(file);
                outcomes.add(Fuzzing.accepts(reader, input));
                for (int i = 0; i < MUTATIONS; i++) {
                    outcomes.add(Fuzzing.accepts(reader, mutated(input, random)));
                }
            }
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    private static byte[] mutated(byte[] input, SplittableRandom random) {
        byte[] changed = Arrays.copyOf(input, random.nextInt(5) == 0 ? 1 + random.nextInt(input.length) : input.length);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            changed[random.nextInt(changed.length)] =
                    random.nextBoolean() ? input[random.nextInt(input.length)] : (byte) random.nextInt(256);
        }
        return changed;
    }
}
