package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Extension;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.InstalledExtension;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.WorkerSource;
import dev.kiefer.engine.internal.formulation.DesignEvaluator;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every type of model under every criterion, with and without a prior, approximate and exact. */
class EveryCombinationTests {
    private static final int LEVELS = 6;

    /** A model's keys, two vectors of its parameters, a rival, and a mean that it reaches. */
    private record Type(String name, String keys, String first, String second, String rival, double mean) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final List<Type> TYPES = List.of(
            new Type(
                    "glm",
                    "family: binomial, formula: ~ x + I(x^2)",
                    "[-1, 2, -0.5]",
                    "[-1.2, 1.8, -0.3]",
                    "formula: ~ x",
                    0.5),
            new Type(
                    "glmm",
                    "family: poisson, block-size: 2, variance: 0.3, formula: ~ x",
                    "[0, 1]",
                    "[0.2, 0.8]",
                    "formula: ~ 1",
                    3),
            new Type(
                    "nonlinear",
                    "predictor: top*x/(half + x)",
                    "[2, 0.5]",
                    "[2, 0.9]",
                    "predictor: a*(1 - exp(-b*x))",
                    1),
            new Type(
                    "multinomial",
                    "link: cumulative, formulas: [~ 1, ~ 1], common: ~ x + I(x^2)",
                    "[-1, 0.5, 2, -0.5]",
                    "[-1, 1, 1.5, -0.3]",
                    "common: ~ x",
                    0.5),
            new Type("choice", "alternatives: 2, formula: ~ x + I(x^2)", "[2, -1]", "[1, -0.6]", "formula: ~ x", 0.5),
            new Type(
                    "variance",
                    "formula: ~ x, log-variance: ~ x",
                    "[0, 1, 0, 1]",
                    "[0, 1, 0.3, 0.5]",
                    "log-variance: ~ 1",
                    1),
            new Type(
                    "transformation",
                    "formula: ~ x",
                    "[1, 1, 0.2, 0.5]",
                    "[1, 1.2, 0.2, 0.2]",
                    "bounds: {lambda: [1, 1]}",
                    4));

    private static final List<String> CRITERIA =
            List.of("D", "Ds", "A", "E", "G", "I", "c", "ED", "T", "KL", "DT", "compound");

    static Stream<Arguments> combinations() {
        return TYPES.stream()
                .flatMap(type -> CRITERIA.stream()
                        .flatMap(criterion -> Stream.of("fixed", "prior")
                                .map(knowledge -> Arguments.of(type, criterion, knowledge))));
    }

    @Test
    void coversAllThatIsInstalled() {
        assertThat(installed(Model.class))
                .containsExactlyInAnyOrderElementsOf(
                        TYPES.stream().map(Type::name).toList());
        assertThat(installed(Criterion.class)).containsExactlyInAnyOrderElementsOf(CRITERIA);
    }

    private static Stream<String> installed(Class<?> kind) {
        return Inline.KIEFER.extensions().stream()
                .map(InstalledExtension::extension)
                .filter(extension -> extension.kind() == kind)
                .map(Extension::name);
    }

    @ParameterizedTest(name = "{0}, {1}, {2}")
    @MethodSource("combinations")
    void hasATrueCertificateOrAStatedRefusal(Type type, String criterion, String knowledge) {
        String parameters = knowledge.equals("fixed")
                ? "parameters: " + type.first()
                : "prior: {type: points, values: [" + type.first() + ", " + type.second() + "]}";
        String[] problem = {
            "factors: {x: {range: [0.2, 2.2], grid: " + LEVELS + "}}",
            "model: {type: " + type.name() + ", " + type.keys() + ", " + parameters + "}",
            "criterion: D"
        };
        List<String> names =
                Inline.KIEFER.study(Inline.problem(problem)).first().model().parameters();
        problem[2] = "criterion: {type: " + criterion + options(criterion, type, names.get(names.size() - 1)) + "}";
        if (type.name().equals("glmm") && List.of("T", "KL", "DT").contains(criterion)) {
            Inline.assertRefused("the runs of a block are dependent", problem);
            return;
        }
        if (type.name().equals("choice") && criterion.equals("ED")) {
            Inline.assertRefused("depends on the others in its set", problem);
            return;
        }
        DesignResult approximate = Inline.design(problem);
        DesignResult exact = Inline.KIEFER.design(Inline.problem(problem).withRuns(8));
        assertThat(exact.design().total() * exact.study().unit().runsPerUnit()).isEqualTo(8);
        try (Session session = new Session(Settings.defaults().withThreads(1), WorkerSource.standard())) {
            DesignEvaluator evaluator =
                    new Formulator(installed -> installed).evaluator((WorkingStudy) approximate.study(), session);
            double best = evaluator.score(approximate.design()).objective();
            double efficiency = Math.exp(evaluator.score(exact.design()).objective() - best);
            assertThat(efficiency).isBetween(0.5, 1 + 2e-6);
            assertThat(exact.certificate().efficiencyAtLeast()).isBetween(efficiency - 1e-4, efficiency + 1e-7);
            // No step towards another design may gain more than the certificate allows.
            double ceiling = best - Math.log(approximate.certificate().efficiencyAtLeast());
            RandomGenerator random = new SplittableRandom(1);
            Space space = evaluator.setting(0).space();
            for (double share : new double[] {0.3, 0.01, 0.01, 0.01, 0.001, 0.001}) {
                Design other = Design.uniform(Stream.generate(() -> space.random(random))
                        .limit(random.nextInt(1, 3))
                        .toList());
                assertThat(evaluator
                                .score(approximate.design().mixedWith(other, share))
                                .objective())
                        .isLessThan(ceiling + 1e-7);
            }
        }
    }

    private static String options(String criterion, Type type, String parameter) {
        return switch (criterion) {
            case "Ds" -> ", of: ['" + parameter + "']";
            case "c" -> ", function: 'exp(`" + parameter + "`)'";
            case "ED" -> ", factor: x, mean: " + type.mean();
            case "T", "KL", "DT" -> ", rival: {" + type.rival() + "}";
            case "compound" -> ", of: [{criterion: D, weight: 1}, {criterion: A, weight: 2}]";
            default -> "";
        };
    }
}
