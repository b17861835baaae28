package dev.kiefer.cli.benchmark;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** From a problem to its certified design. */
public class SolveBenchmark extends WarmSolves {
    @Param({
        "logistic-7-grid",
        "logistic-quadratic-grid",
        "a-grid",
        "poisson-quadratic-6-grid",
        "logistic-quadratic-30",
        "electrostatic",
        "food",
        "four-factor-16",
        "maximin-location",
        "maximin-box",
        "blocks-ql",
        "blocks-mql",
        "blocks-gee",
        "twelve-blocks",
        "choice-bayesian",
        "profiles",
        "rules-budget",
        "rules-days",
        "rules-trial",
        "cheap-runs",
        "expected-failures",
        "margins",
        "many-sets"
    })
    public String name;

    private Problem problem;

    @Setup
    public void read() {
        problem = Problems.named(name);
    }

    @Benchmark
    public DesignResult design() {
        return Problems.KIEFER.design(problem);
    }
}
