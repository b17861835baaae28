package dev.kiefer.cli.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The most that each job of {@link ScalingBenchmark} adds to the live heap. Read its megabytes; its times are those of the collector. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 1, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0"})
public class HeapBenchmark {
    /** Collects all the garbage after every two milliseconds of a job, and notes what is left. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Heap {
        public double megabytes;

        void watch(Runnable job) {
            double before = live();
            CompletableFuture<Void> running = CompletableFuture.runAsync(job, task -> new Thread(task).start());
            while (!running.isDone()) {
                megabytes = Math.max(megabytes, live() - before);
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
            }
            running.join();
        }

        private static double live() {
            System.gc();
            return ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getType() == MemoryType.HEAP)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum()
                    / 1e6;
        }
    }

    @Benchmark
    public void candidates(ScalingBenchmark jobs, Heap heap) {
        heap.watch(jobs::candidates);
    }

    @Benchmark
    public void runs(ScalingBenchmark jobs, Heap heap) {
        heap.watch(jobs::runs);
    }

    @Benchmark
    public void draws(ScalingBenchmark jobs, Heap heap) {
        heap.watch(jobs::draws);
    }

    @Benchmark
    public void rows(ScalingBenchmark jobs, Heap heap) {
        heap.watch(jobs::rows);
    }
}
