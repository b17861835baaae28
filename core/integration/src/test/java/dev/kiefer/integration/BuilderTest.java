package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Table;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BuilderTest {
    private static void assertSameDesign(Problem built, Problem written) {
        DesignResult one = Problems.KIEFER.design(built);
        DesignResult other = Problems.KIEFER.design(written);
        assertThat(one.design().units())
                .containsExactlyElementsOf(other.design().units());
        assertThat(one.design().weights()).isEqualTo(other.design().weights());
        assertThat(one.value()).isEqualTo(other.value());
        assertThat(one.plugins()).isEqualTo(other.plugins());
    }

    @Test
    void statesAnExactProblemWithTables() {
        Table done = MemoryTable.named("done").with("dose", 1, 9).with("strain", "wild", "A");
        Problem built = Problem.builder()
                .constant("top", 8)
                .steps("dose", 0, 10, 0.5)
                .categories("strain", "wild", "A")
                .constraint("dose <= top or strain == \"A\"")
                .model(ModelSpec.of("~ dose + strain")
                        .family(Spec.of("binomial").with("trials", 20))
                        .link("probit")
                        .parameter("dose", "top/16")
                        .parameter("(Intercept)", -2)
                        .parameter("strainA", 0.5))
                .criterion(Spec.of("Ds").with("of", List.of("dose")))
                .runs(6)
                .existing(done)
                .maxReplicates(1)
                .build();
        assertSameDesign(built, Problems.of("""
                constants: {top: 8}
                factors: {dose: {range: [0, 10], step: 0.5}, strain: {categories: [wild, A]}}
                constraints: ['dose <= top or strain == "A"']
                model: {formula: ~ dose + strain, family: {type: binomial, trials: 20}, link: probit, parameters: [-2, 0.5, 0.5]}
                criterion: {type: Ds, of: [dose]}
                runs: 6
                existing: done
                max-replicates: 1
                """, done));
    }

    @Test
    void statesSeveralModelsWithPriorsAndGuesses() {
        Table settings = MemoryTable.named("settings").with("x", -3, -2, -1, 0, 1, 2, 3);
        Table draws = MemoryTable.named("draws").with("(Intercept)", 0, 1).with("x", 1, 2);
        ModelSpec logistic = ModelSpec.of("~ x").family("binomial");
        Problem built = Problem.builder()
                .range("x", -3, 3)
                .candidates(settings)
                .model(logistic.parameter("(Intercept)", 0)
                        .parameter("x", Spec.marginal("uniform", 1, 2))
                        .weight(2))
                .model(logistic.guess(Spec.map().with("x", -1), 0.2)
                        .guess(Spec.map().with("x", 2), 0.7, 0.9))
                .model(logistic.prior(Spec.of("draws").with("file", draws)))
                .integration(Spec.of("gauss"))
                .build();
        assertSameDesign(built, Problems.of("""
                factors: {x: {range: [-3, 3]}}
                candidates: settings
                models:
                  - {formula: ~ x, family: binomial, parameters: [0, {uniform: [1, 2]}], weight: 2}
                  - {formula: ~ x, family: binomial, guesses: [{at: {x: -1}, mean: 0.2}, {at: {x: 2}, mean: [0.7, 0.9]}]}
                  - {formula: ~ x, family: binomial, prior: {type: draws, file: draws}}
                integration: gauss
                """, settings, draws));
    }

    @Test
    void oneEngineServesManyThreads() {
        IntFunction<Double> value = runs -> Problems.KIEFER
                .design(Problems.curve("logit").runs(runs).build())
                .value();
        assertThat(IntStream.range(2, 10).parallel().mapToObj(value).toList())
                .isEqualTo(IntStream.range(2, 10).mapToObj(value).toList());
    }
}
