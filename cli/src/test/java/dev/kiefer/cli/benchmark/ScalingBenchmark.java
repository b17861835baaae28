package dev.kiefer.cli.benchmark;

import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Jobs at their usual size and at ten times that. */
public class ScalingBenchmark extends WarmSolves {
    @Param({"1", "10"})
    public int times;

    private Problem grid;
    private Problem simulation;
    private Problem poisson;
    private Design fiveFactors;
    private Table data;

    @Setup(Level.Trial)
    public void prepare() {
        Node levels =
                Node.of(Map.of("range", Node.of(List.of(Node.of(-1), Node.of(1))), "grid", Node.of(101.0 * times)));
        Problem usual = Problems.named("logistic-quadratic-grid");
        grid = usual.with("factors", usual.node().find("factors").orElseThrow().with("x1", levels));
        simulation = Problems.named("simulation");
        poisson = Problems.named("poisson-five-factors");
        fiveFactors = Problems.KIEFER.design(poisson).design();
        SplittableRandom random = new SplittableRandom(1);
        MemoryTable table = MemoryTable.named("data");
        for (String factor : List.of("x1", "x2", "x3")) {
            table = table.with(factor, random.doubles(5000L * times, -1, 1).toArray());
        }
        data = table.with("y", random.ints(5000L * times, 0, 2).asDoubleStream().toArray());
    }

    @Benchmark
    public DesignResult candidates() {
        return Problems.KIEFER.design(grid);
    }

    @Benchmark
    public DesignResult runs() {
        return Problems.KIEFER.design(simulation.withRuns(100 * times));
    }

    @Benchmark
    public Assessment draws() {
        return Problems.KIEFER.assess(
                poisson, Comparison.of(Plan.of("design", fiveFactors)).withDraws(10_000 * times));
    }

    @Benchmark
    public FitResult rows() {
        return Problems.KIEFER.fit(simulation, data);
    }
}
