package dev.kiefer.cli.benchmark;

import dev.kiefer.api.Node;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One two-factor logistic problem under each criterion. */
public class CriteriaBenchmark extends WarmSolves {
    @Param({"D", "Ds", "A", "I", "c", "ED", "E", "G", "T", "KL", "DT", "compound"})
    public String criterion;

    private Problem problem;

    @Setup
    public void read() {
        Spec plain = Spec.of(criterion);
        Spec full = switch (criterion) {
            case "Ds" -> plain.with("of", List.of("x1", "x1:x2"));
            case "c" -> plain.with("vector", new double[] {0, 1, 0, 0});
            case "ED" ->
                plain.with("factor", "x1")
                        .with("mean", 0.5)
                        .with("at", Spec.map().with("x2", 0.0));
            case "T" -> plain.with("rival", Spec.map().with("formula", "~ x1 + x2"));
            case "KL" ->
                plain.with("rival", Spec.map().with("formula", "~ x1*x2").with("link", "cloglog"));
            case "DT" -> plain.with("kappa", 0.5).with("rival", Spec.map().with("formula", "~ x1 + x2"));
            case "compound" ->
                plain.adding("of", Spec.map().with("criterion", "D"))
                        .adding("of", Spec.map().with("criterion", "A"));
            default -> plain;
        };
        Node stated = Problem.builder()
                .criterion(full)
                .build()
                .node()
                .find("criterion")
                .orElseThrow();
        problem = Problems.named("interaction").with("criterion", stated);
    }

    @Benchmark
    public DesignResult design() {
        return Problems.KIEFER.design(problem);
    }
}
