package dev.kiefer.engine.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.engine.Settings;
import dev.kiefer.engine.WorkerSource;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    private static Session session(int threads) {
        return open(Settings.defaults().withThreads(threads));
    }

    private static Session open(Settings settings) {
        return new Session(settings, WorkerSource.standard());
    }

    /** The threads of a round whose tasks all wait for each other, and so must run at once. */
    private static List<Thread> meet(Session session, int count) {
        CyclicBarrier barrier = new CyclicBarrier(count);
        return session.map(count, index -> {
            await(barrier);
            return Thread.currentThread();
        });
    }

    private static void await(CyclicBarrier barrier) {
        try {
            barrier.await(60, TimeUnit.SECONDS);
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void nestedRoundsKeepTheirOrder(int threads) {
        try (Session session = session(threads)) {
            for (int repeat = 0; repeat < 200; repeat++) {
                List<List<Integer>> rows = session.map(7, row -> session.map(3, column -> 3 * row + column));
                assertThat(rows.stream().flatMap(List::stream))
                        .containsExactlyElementsOf(
                                IntStream.range(0, 21).boxed().toList());
            }
            assertThat(session.map(0, index -> index)).isEmpty();
        }
    }

    @Test
    void aThreadWithNothingLeftJoinsTheRoundThatAnotherTaskStarts() {
        for (int last = 0; last < 2; last++) {
            int straggler = last;
            CyclicBarrier both = new CyclicBarrier(2);
            try (Session session = session(2)) {
                List<Boolean> joined = session.map(2, index -> {
                    await(both);
                    return index == straggler && isJoinedSoon(session);
                });
                assertThat(joined.get(straggler)).isTrue();
            }
        }
    }

    /** Whether one of many small rounds is shared with a second thread. */
    private static boolean isJoinedSoon(Session session) {
        return IntStream.range(0, 20_000)
                .anyMatch(attempt -> Set.copyOf(session.map(2, index -> {
                                    LockSupport.parkNanos(200_000);
                                    return Thread.currentThread();
                                }))
                                .size()
                        == 2);
    }

    @Test
    void usesItsThreadsAndLeavesNoneBehind() {
        List<Thread> threads;
        try (Session session = session(3)) {
            threads = meet(session, 3);
            assertThat(meet(session, 3)).containsExactlyInAnyOrderElementsOf(threads);
        }
        assertThat(threads.stream().filter(Thread::isAlive)).containsExactly(Thread.currentThread());
    }

    @Test
    void throwsTheFailureOfTheLowestIndex() {
        try (Session session = session(4)) {
            for (int repeat = 0; repeat < 100; repeat++) {
                assertThatThrownBy(() -> session.map(50, index -> {
                            if (index >= 17) {
                                throw new ArithmeticException("task " + index);
                            }
                            return index;
                        }))
                        .isInstanceOf(ArithmeticException.class)
                        .hasMessage("task 17");
            }
        }
    }

    @Test
    void borrowsThreadsFromAnExecutorAndGivesThemBack() throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor(task -> new Thread(task, "lent"));
        try (Session session = open(Settings.defaults().withThreads(2).withExecutor(pool))) {
            assertThat(meet(session, 2)).extracting(Thread::getName).contains("lent");
            assertThat(pool.submit(() -> "free").get(60, TimeUnit.SECONDS)).isEqualTo("free");
            assertThat(meet(session, 2)).extracting(Thread::getName).contains("lent");
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void finishesWhenTheExecutorIsBusyFullOrDirect() {
        Executor full = task -> {
            throw new RejectedExecutionException();
        };
        for (Executor executor : List.<Executor>of(task -> {}, full, Runnable::run)) {
            try (Session session = open(Settings.defaults().withThreads(4).withExecutor(executor))) {
                assertThat(session.map(4, index -> index * index)).containsExactly(0, 1, 4, 9);
            }
        }
    }

    @Test
    void stopsForGoodAtATimeLimitACancelOrAnInterrupt() {
        AtomicBoolean cancelled = new AtomicBoolean();
        try (Session session = open(
                Settings.defaults().withCancel(cancelled::get).withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE)))) {
            assertThat(session.stopped()).isFalse();
            cancelled.set(true);
            assertThat(session.stopped()).isTrue();
            cancelled.set(false);
            assertThat(session.stopped()).isTrue();
        }
        try (Session session = open(Settings.defaults().withTimeLimit(Duration.ZERO))) {
            assertThat(session.stopped()).isTrue();
        }
        Thread.currentThread().interrupt();
        try (Session session = session(2)) {
            assertThat(session.map(8, index -> session.stopped())).containsOnly(true);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void everySeedAndStreamHasItsOwnRepeatableNumbers() {
        Set<Long> firsts = new HashSet<>();
        for (long seed = -10; seed < 10; seed++) {
            try (Session session = open(Settings.defaults().withSeed(seed))) {
                for (long stream = -10; stream < 10; stream++) {
                    firsts.add(session.random(stream).nextLong());
                    firsts.add(session.random(stream).nextLong());
                }
            }
        }
        assertThat(firsts).hasSize(400);
    }
}
