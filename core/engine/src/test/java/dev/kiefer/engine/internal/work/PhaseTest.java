package dev.kiefer.engine.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Workers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PhaseTest {

    private final Clockwork job = new Clockwork();

    @Test
    void aPhaseStopsAfterItsShareAndTheJobLearnsOfIt() {
        Phase whole = Phase.of(job, 1);
        Phase quarter = Phase.of(Phase.of(whole, 0.5), 0.5);

        job.left = 76;
        assertThat(quarter.stopped()).isFalse();
        assertThat(whole.wasCut()).isFalse();

        job.left = 75;
        assertThat(quarter.stopped()).isTrue();
        assertThat(whole.stopped()).isFalse();
        assertThat(whole.wasCut()).isTrue();
    }

    @Test
    void onlyAStrictPhaseIsOverdueBeforeTheJob() {
        Phase lenient = Phase.of(job, 0.5);
        Phase strict = Phase.strict(job, 0.5);
        job.left = 40;

        assertThat(lenient.overdue()).isFalse();
        assertThat(Phase.of(strict, 1).overdue()).isTrue();
    }

    @Test
    void withNoLimitAPhaseNeverStops() {
        job.left = Double.POSITIVE_INFINITY;

        assertThat(Phase.of(job, 0.1).stopped()).isFalse();
    }

    @Test
    void onlyDispensableWorkIsGivenUp() {
        Phase phase = Phase.of(job, 1);
        IntFunction<Double> slowTask = index -> job.left -= 60;

        assertThat(phase.unlessOverdue(() -> phase.map(3, slowTask))).isEmpty();
        assertThat(job.left).isEqualTo(-20);
        assertThat(phase.map(2, slowTask)).hasSize(2);
    }

    /** Workers whose clock is set by hand. */
    private static final class Clockwork implements Workers {
        double left = 100;

        @Override
        public <T> List<T> map(int count, IntFunction<T> task) {
            return IntStream.range(0, count).mapToObj(task).toList();
        }

        @Override
        public boolean stopped() {
            return left <= 0;
        }

        @Override
        public boolean overdue() {
            return left <= -1;
        }

        @Override
        public double secondsLeft() {
            return left;
        }

        @Override
        public void progress(String stage, double share) {}

        @Override
        public RandomGenerator random(long stream) {
            return new SplittableRandom(stream);
        }
    }
}
