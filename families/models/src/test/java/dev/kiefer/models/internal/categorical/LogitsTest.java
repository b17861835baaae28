package dev.kiefer.models.internal.categorical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;

class LogitsTest {
    @Property(tries = 300, seed = "1")
    void probabilitiesGiveBackTheirLogitsFarIntoTheTails(
            @ForAll Logits logits, @ForAll @Size(3) List<@DoubleRange(min = -60, max = 60) Double> drawn) {
        double[] sorted =
                drawn.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double[] eta = IntStream.range(0, 3)
                .mapToDouble(j -> logits == Logits.CUMULATIVE ? sorted[j] + 0.01 * j : drawn.get(j))
                .toArray();
        try (Scratch scratch = Scratch.open()) {
            double[] chances = new Batch(new OutcomeLaw(logits).means(Batch.of(eta), scratch), 1).row(0);
            assertThat(Arrays.stream(chances).sum()).isCloseTo(1, within(1e-14));
            for (int j = 0; j < 3; j++) {
                double later = Arrays.stream(chances, j + 1, 4).sum();
                double odds = switch (logits) {
                    case BASELINE -> chances[j] / chances[3];
                    case CUMULATIVE -> Arrays.stream(chances, 0, j + 1).sum() / later;
                    case ADJACENT -> chances[j] / chances[j + 1];
                    case CONTINUATION -> chances[j] / later;
                };
                assertThat(Math.log(odds)).isCloseTo(eta[j], within(1e-11));
            }
        }
    }
}
