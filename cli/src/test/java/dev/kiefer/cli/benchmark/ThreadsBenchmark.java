package dev.kiefer.cli.benchmark;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** What a second thread gains. */
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 10, time = 2)
public class ThreadsBenchmark extends WarmSolves {
    @Param({"1", "2"})
    public int threads;

    private Settings settings;
    private Problem bayesian;
    private Problem simulation;
    private Design design;

    @Setup
    public void prepare() {
        settings = Settings.defaults().withThreads(threads);
        bayesian = Problems.named("four-factor-16");
        simulation = Problems.named("simulation");
        design = Problems.KIEFER.design(simulation).design();
    }

    @Benchmark
    public DesignResult bayesianExact() {
        return Problems.KIEFER.design(bayesian, settings);
    }

    /** With one thread each, two jobs that share nothing show the most that this machine's second core can give. */
    @Benchmark
    @Threads(2)
    public DesignResult bayesianExactTwice() {
        return Problems.KIEFER.design(bayesian, settings);
    }

    @Benchmark
    public SimulationResult simulate() {
        return Problems.KIEFER.simulate(
                simulation, Plan.of("optimum", design), Analysis.defaults().withSimulations(100_000), settings);
    }
}
