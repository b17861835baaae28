package dev.kiefer.integration.design;

import static dev.kiefer.integration.design.Inline.KIEFER;
import static dev.kiefer.integration.design.Inline.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.DiagnosticOptions;
import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The values that are credited to R come from {@code glm}, fitted to responses that equal their means. */
class DiagnosticsTest {
    static final String DOSE_AND_GROUP = "factors: {x: {range: [1, 8]}, g: {categories: [a, b, c]}}";
    static final String ADDITIVE = "model: {family: binomial, formula: ~ x + g, parameters: [-2, 0.5, 0.6, -0.4]}";

    /** Doses 1, 2, 4 and 8 in each group, with unequal counts. */
    static final Design UNBALANCED = Design.exact(
            IntStream.range(0, 12)
                    .mapToObj(i -> new double[] {1 << (i % 4), Math.floorDiv(i, 4)})
                    .toList(),
            new int[] {15, 25, 25, 15, 20, 20, 20, 20, 10, 30, 30, 10});

    private static final String CUBE = "factors: {a: {range: [100, 200]}, b: {range: [-1, 1]}, c: {levels: [-1, 1]}}";

    static Assessment.Scored scored(Problem problem, Design design, DiagnosticOptions options) {
        Plan plan = Plan.of("plan", design);
        return KIEFER.assess(problem, Comparison.of(plan).against(plan).withDiagnostics(options))
                .design();
    }

    private static Diagnostics diagnose(Design design, String... entries) {
        return scored(problem(entries), design, DiagnosticOptions.defaults())
                .diagnostics()
                .get(0);
    }

    static Design each(int count, double[]... units) {
        return Design.exact(
                List.of(units), Arrays.stream(units).mapToInt(unit -> count).toArray());
    }

    static double[] at(double... coordinates) {
        return coordinates;
    }

    private static double[] biases(Diagnostics diagnostics, String term) {
        return alias(diagnostics, term).bias().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static Diagnostics.Alias alias(Diagnostics diagnostics, String term) {
        return diagnostics.aliases().stream()
                .filter(alias -> alias.term().equals(term))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aLogisticModelMatchesR() {
        Diagnostics found = diagnose(UNBALANCED, DOSE_AND_GROUP, ADDITIVE);

        assertThat(found.parameters().stream()
                        .mapToDouble(Diagnostics.Parameter::standardError)
                        .toArray())
                .containsExactly(at(0.36603646, 0.07818127, 0.36835587, 0.36869781), within(1e-7));
        assertThat(found.parameters().get(2).power().orElseThrow()).isCloseTo(0.37044891, within(1e-7));
        assertThat(found.tests().get(1).degreesOfFreedom()).isEqualTo(2);
        assertThat(found.tests().get(1).power()).isCloseTo(0.68737090, within(1e-6));
        assertThat(found.correlations()[1]).containsExactly(at(-0.70828838, 1, 0.09601806, -0.03786190), within(1e-7));
        assertThat(biases(found, "I(x^2)"))
                .containsExactly(at(0.51482569, -0.02543524, 0.09544513, -0.07378849), within(1e-7));
        assertThat(biases(found, "x:gb"))
                .containsExactly(at(0.33977804, -0.00046135, -0.80596073, -0.33816578), within(1e-7));
        assertThat(found.predictions().orElseThrow().standardError(0.5)).isCloseTo(0.06207, within(1e-3));
        assertThat(found.predictions().orElseThrow().standardError(0.9)).isCloseTo(0.07112, within(1e-3));
    }

    @Test
    void namedTermsAreTakenAsWritten() {
        Problem problem = problem(DOSE_AND_GROUP, ADDITIVE);
        Diagnostics found = scored(
                        problem, UNBALANCED, DiagnosticOptions.defaults().withOmitted("log(x)"))
                .diagnostics()
                .get(0);

        assertThat(found.aliases()).hasSize(1);
        assertThat(biases(found, "log(x)"))
                .containsExactly(at(0.05029263, 0.29381734, -0.05597292, 0.04019616), within(1e-7));
        for (String bad : List.of("z", "x", "x - g + log(x)", "y ~ x")) {
            assertThatThrownBy(() -> scored(
                            problem, UNBALANCED, DiagnosticOptions.defaults().withOmitted(bad)))
                    .as(bad)
                    .isInstanceOf(InputException.class);
        }
    }

    /** R's deviances of x, of x + g and of x*g give the noncentralities. */
    @Test
    void aMainEffectIsTestedWithoutItsInteraction() {
        Diagnostics found = diagnose(
                UNBALANCED,
                DOSE_AND_GROUP,
                "model: {family: binomial, formula: ~ x*g, parameters: [-2, 0.3, 0.6, -0.4, -0.1, 0.2]}");

        assertThat(found.tests()).extracting(Diagnostics.Test::term).containsExactly("x", "g", "x:g");
        assertThat(found.tests().get(1).power()).isCloseTo(0.11034458, within(1e-6));
        assertThat(found.tests().get(2).power()).isCloseTo(0.36296856, within(1e-6));
    }

    /** R's power.t.test with strict = TRUE, and power.anova.test. */
    @Test
    void anEstimatedVarianceGivesTheExactPowerOfTAndF() {
        Diagnostics.Parameter difference = diagnose(
                        each(10, at(0), at(1)),
                        "factors: {g: {categories: [a, b]}}",
                        "model: {family: {type: normal, dispersion: 2}, formula: ~ g, parameters: [0, 1]}")
                .parameters()
                .get(1);
        Diagnostics groups = diagnose(
                each(5, at(0), at(1), at(2)),
                "factors: {g: {categories: [a, b, c]}}",
                "model: {formula: ~ g, parameters: [0, 1, 2]}");

        assertThat(difference.power().orElseThrow()).isCloseTo(0.32202132, within(1e-7));
        assertThat(difference.detectable().orElseThrow()).isCloseTo(1.87375857, within(1e-6));
        assertThat(groups.tests().get(0).power()).isCloseTo(0.70150834, within(1e-7));
    }

    /** In the last, the heat is set once for each of six blocks, so its test has four degrees of freedom. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "family: binomial, formula: ~ heat + x, parameters: [0.3, 0.25, -0.4]}, runs: 160",
                "family: poisson, formula: ~ heat + x, parameters: [1, {uniform: [0, 0.4]}, 0.2]}, runs: 40",
                "type: glmm, formula: ~ heat + x, parameters: [0, 1.2, 0.4], block-size: 4, variance: 1, whole-plot: [heat]}, runs: 24"
            })
    void thePowerIsThatOfASimulation(String model) {
        Problem problem = problem("factors: {heat: {levels: [-1, 1]}, x: {levels: [-1, 1]}}", "model: {" + model);
        DesignResult result = KIEFER.design(problem, DiagnosticOptions.defaults(), Settings.defaults());
        SimulationResult simulated = KIEFER.simulate(
                problem,
                Plan.of("plan", result.design()),
                Analysis.defaults().withSimulations(2000),
                Settings.defaults());

        for (int j = 1; j < 3; j++) {
            assertThat(result.diagnostics().get(0).parameters().get(j).power().orElseThrow())
                    .isCloseTo(simulated.terms().get(j).power().value(), within(0.04));
        }
    }

    /** In the half fraction with c = ab, each main effect is an interaction, whatever the factors' units. */
    @Test
    void aHalfFractionIsAliasedAndTheFactorialIsNot() {
        Design half = each(2, at(100, -1, 1), at(200, -1, -1), at(100, 1, -1), at(200, 1, 1));
        Diagnostics fraction = diagnose(half, CUBE, "model: {formula: ~ a + b + c}");
        Diagnostics full = diagnose(
                half.mixedWith(each(2, at(100, -1, -1), at(200, -1, 1), at(100, 1, 1), at(200, 1, -1)), 0.5),
                CUBE,
                "model: {formula: ~ a + b + c}");

        assertThat(fraction.aliases())
                .extracting(Diagnostics.Alias::term)
                .containsExactly("a:b", "a:c", "b:c", "I(a^2)", "I(b^2)");
        assertThat(biases(fraction, "a:b")).containsExactly(at(0, 0, 0, 1), within(1e-9));
        assertThat(alias(fraction, "b:c").correlation().get("a")).isCloseTo(1, within(1e-9));
        assertThat(fraction.aliases()).noneMatch(Diagnostics.Alias::isSeparable);
        assertThat(biases(full, "a:b")).containsOnly(0);
        assertThat(alias(full, "a:b").isSeparable()).isTrue();
        assertThat(fraction.tests()).as("no effects are given").isEmpty();
    }

    /** With two runs at each vertex the variance is Σx²/2. Its quantiles are those of a million draws from Dirichlet's distribution in R. */
    @ParameterizedTest
    @ValueSource(strings = {"range: [0, 1]", "range: [0, 1], step: 0.004"})
    void aMixtureIsSampledEvenly(String range) {
        Diagnostics.Predictions found = diagnose(
                        each(2, at(1, 0, 0), at(0, 1, 0), at(0, 0, 1)),
                        "factors: {a: {R}, b: {R}, c: {R}}".replace("R", range),
                        "constraints: [a + b + c == 1]",
                        "model: {formula: ~ a + b + c - 1}")
                .predictions()
                .orElseThrow();

        assertThat(found.standardError(0.5)).isCloseTo(0.4854, within(0.008));
        assertThat(found.standardError(0.9)).isCloseTo(0.5876, within(0.015));
    }

    @Test
    void whatCannotBeWorkedOutIsLeftOutWithANote() {
        String line = "model: {formula: ~ x, parameters: [0, 1]}";
        Diagnostics singular = diagnose(each(4, at(0)), "factors: {x: {range: [-1, 1]}}", line);
        Diagnostics saturated = diagnose(each(1, at(-1), at(1)), "factors: {x: {range: [-1, 1]}}", line);
        Diagnostics unbounded = diagnose(
                each(9, at(-1), at(1)),
                "factors: {x: {range: [-.inf, .inf]}}",
                line.replace("{formula", "{family: binomial, formula"));
        Diagnostics circle = diagnose(
                each(2, at(1, 0), at(0, 1), at(-1, 0)),
                "factors: {x: {range: [-1, 1]}, z: {range: [-1, 1]}}",
                "constraints: [x^2 + z^2 == 1]",
                "model: {formula: ~ x + z}");

        assertThat(singular.parameters().get(0).standardError()).isCloseTo(0.5, within(1e-6));
        assertThat(singular.parameters().get(1).standardError()).isInfinite();
        assertThat(singular.notes()).singleElement().asString().contains("cannot estimate");
        assertThat(saturated.tests()).isEmpty();
        assertThat(saturated.notes()).singleElement().asString().contains("no degrees of freedom");
        assertThat(unbounded.notes()).singleElement().asString().contains("no bounds");
        assertThat(List.of(singular, unbounded, circle))
                .allMatch(found -> found.predictions().isEmpty());
    }

    /** The optimum for either slope is 57.56% or 74.52% efficient at the other, so the compromise lies between. */
    @Test
    void diagnosticsAreAskedForAndLeaveTheDesignAlone() {
        Problem problem = problem(
                "factors: {x: {range: [-10, 10]}}",
                "model: {family: binomial, formula: ~ x, prior: {type: points, values: [[0, 1], [0, 2]]}}");
        DesignResult plain = KIEFER.design(problem);
        DesignResult diagnosed = KIEFER.design(problem, DiagnosticOptions.defaults(), Settings.defaults());
        Assessment.Distribution assessed = KIEFER.assess(problem, Comparison.of(new Plan.Optimum()))
                .distribution()
                .orElseThrow();

        assertThat(plain.diagnostics()).isEmpty();
        assertThat(plain.distribution()).isEmpty();
        assertThat(diagnosed.value()).isEqualTo(plain.value());
        assertThat(diagnosed.distribution().orElseThrow().min())
                .isCloseTo(assessed.min(), within(1e-6))
                .isStrictlyBetween(0.7452, 1.0);
    }
}
