package dev.kiefer.cli.benchmark;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What a second thread gains. */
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

    @Benchmark
    public SimulationResult simulate() {
        return Problems.KIEFER.simulate(
                simulation, Plan.of("optimum", design), Analysis.defaults().withSimulations(100_000), settings);
    }
}
