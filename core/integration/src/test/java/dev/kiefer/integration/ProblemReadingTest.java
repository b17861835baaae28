package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.InputException;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReadingTest {
    private static final String LINE = "\nmodel: {formula: ~ x}";

    private static double[] levels(String factor) {
        Factor read = Problems.study("factors: {x: " + factor + "}" + LINE)
                .region()
                .factors()
                .get(0);
        return IntStream.range(0, read.levelCount()).mapToDouble(read::level).toArray();
    }

    @Test
    void levelsAreWorkedOutInDecimal() {
        assertThat(levels("{range: [-0.3, 0.4], step: 0.1}")).containsExactly(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4);
        assertThat(levels("{range: [0, 10], step: 4}")).containsExactly(0, 4, 8);
        assertThat(levels("{range: [-1, 1], step: 1/3}")).hasSize(7).contains(-1, 0, 1);
        assertThat(levels("{range: [0, 2], step: 2/3}")).hasSize(4).endsWith(2);
        assertThat(levels("{range: [-1, 1], grid: 7}")).containsExactly(-1, -2.0 / 3, -1.0 / 3, 0, 1.0 / 3, 2.0 / 3, 1);
        assertThat(levels("{range: [1e-9, 3e-9], grid: 3}")).containsExactly(1e-9, 2e-9, 3e-9);
    }

    @Test
    void constantsReachEveryNumberAndCanBeChanged() {
        Problem problem = Problems.of("""
                constants: {k: 2, top: 5*k}
                constraints:
                factors: {x: {range: [-.inf, top]}}
                model: {family: Poisson, formula: ~ x, parameters: [-k, 1/k]}
                runs: 3*k
                """);
        Study study = Problems.KIEFER.study(problem.withConstant("k", 4));
        assertThat(study.region().factors().get(0).upper()).isEqualTo(20);
        assertThat(study.first().prior().mean()).containsExactly(-4, 0.25);
        assertThat(study.runs()).hasValue(12);
        assertThatThrownBy(() -> problem.withConstant("tip", 1)).hasMessageContaining("Did you mean 'top'");
    }

    @Test
    void parametersMatchRsNamesAndMayHavePriors() {
        Study study = Problems.study("""
                factors: {a: {range: [0, 1]}, b: {range: [0, 1]}}
                model:
                  family: binomial
                  formula: ~ a*b + I(a^2)
                  parameters: {"b : a": {normal: [5, 2]}, I(a ^ 2): 4, b: {uniform: [3, 3]}, a: {uniform: [1, 3]}, (Intercept): 1}
                """);
        Prior prior = study.first().prior();
        assertThat(prior.mean()).containsExactly(1, 2, 3, 4, 5);
        assertThat(prior.parameters(new double[] {10, 20})).containsExactly(1, 10, 3, 4, 20);
        assertThat(prior.covariance()[4]).containsExactly(0, 0, 0, 0, 4);
        assertThat(study.plugins())
                .containsKeys(
                        "model glm",
                        "family binomial",
                        "link logit",
                        "marginal normal",
                        "criterion D",
                        "integration auto");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "formula: ~ x2",
                "type: nonlinear, predictor: exp(x2*rate)",
                "type: choice, alternatives: 2, formula: ~ x2",
                "type: glmm, block-size: 2, formula: ~ x2",
                "type: multinomial, formulas: [~ 1, ~ x2]"
            })
    void aFactorThatNoModelUsesGetsAWarningAtItsLine(String model) {
        assertThat(Problems.study("factors:\n  x2: {range: [0, 1]}\n  x: {categories: [a, b]}\nmodel: {" + model + "}")
                        .warnings())
                .singleElement()
                .asString()
                .contains(":3:", "No model uses the factor x,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model: {formula: ~ x + offset(z)}",
                "model: {formula: ~ x + I(z > 0.9)}",
                "model: {type: variance, formula: ~ x, log-variance: ~ z}",
                "models: [{formula: ~ x}, {formula: ~ z}]",
                "model: {formula: ~ x}\nconstraints: [x + z == 1]",
                "model: {formula: ~ x}\ncriterion: {type: T, rival: {formula: ~ z}}"
            })
    void aFactorThatAnyPartUsesGetsNone(String rest) {
        assertThat(Problems.study("factors: {x: {range: [0, 1]}, z: {range: [0, 1]}}\n" + rest)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aFormulaThatACommaCutsIsToldToTakeQuotes() {
        assertThatThrownBy(() -> Problems.study(
                        "factors: {x: {range: [0, 1]}, z: {range: [0, 1]}}\nmodel: {formula: ~ quad(x, z)}"))
                .hasMessageContainingAll(":2:", "comma", "quotes");
    }

    @Test
    void parametersAreRequiredOnlyWhereTheDesignDependsOnThem() {
        assertThat(((WorkingStudy) Problems.study("factors: {x: {range: [0, 1]}}" + LINE))
                        .requireParameters()
                        .first()
                        .hasParameters())
                .isFalse();
        Study logistic = Problems.study("factors: {x: {range: [0, 1]}}\nmodel: {family: binomial, formula: ~ x}");
        assertThatThrownBy(((WorkingStudy) logistic)::requireParameters)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":2:", "(Intercept), x");
    }

    @Test
    void weightsOfModelsSumToOne() {
        Study study = Problems.study(
                "factors: {x: {range: [0, 1]}}\nmodels: [{formula: ~ x, weight: 3}, {formula: ~ 1, weight: 0}, {formula: ~ x - 1}]");
        assertThat(study.models()).extracting(Study.Member::weight).containsExactly(0.75, 0.25);
        assertThat(study.warnings()).singleElement().asString().contains("weight zero");
    }

    @Test
    void candidatesAreDistinctAndWithinTheFactors() {
        String problem = "factors: {x: {range: [0, 1], step: 0.25}}\ncandidates: rows" + LINE;
        assertThat(Problems.study(problem, MemoryTable.named("rows").with("X", 0, 1, 0))
                        .region()
                        .candidates()
                        .orElseThrow())
                .hasSize(2);
        assertThatThrownBy(
                        () -> Problems.study(problem, MemoryTable.named("rows").with("x", 0, 2)))
                .hasMessageContainingAll("'2' in row 2, column x", "outside the range");
        assertThatThrownBy(
                        () -> Problems.study(problem, MemoryTable.named("rows").with("x", 0.3)))
                .hasMessageContaining("not one of the levels");
    }

    /** Each row puts one line third in a sound problem, in place of the line with the same key. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            criterium: D | UNKNOWN_NAME | Did you mean 'criterion'
            criterion: Dz | UNKNOWN_NAME | unknown criterion 'Dz'
            criterion: {type: Ds, off: x} | UNKNOWN_NAME | Did you mean 'of'
            criterion: Ds | INVALID | the key of is missing
            criterion: [D, A] | INVALID | a list is not a criterion
            algorithm: auot | UNKNOWN_NAME | Did you mean 'auto'
            criterion: {Ds: x} | INVALID | {type: Ds, option: value}
            family: poisson | UNKNOWN_NAME | indent it under model
            model: {formula: ~ x, runs: 4} | UNKNOWN_NAME | start it at the left margin
            runs: many | UNKNOWN_NAME | define the name under constants
            format: 2 | UNSUPPORTED | reads format 1
            runs: 2.5 | INVALID | whole number
            runs: 1,000 | INVALID | has a comma
            runs: "" | INVALID | found nothing
            runs: 1e9 | LIMIT | limit of 100000
            existing: done.csv | INVALID | existing needs runs
            prior-information: true | INVALID | needs runs
            constants: {k: 1/0} | INVALID | is infinite
            factors: {x: [0, 1]} | INVALID | {range: [0, 10]}
            factors: {x: {range: [1, 0]}} | INVALID | smaller end first
            factors: {x: {range: [0, 1, 2]}} | INVALID | needs two ends
            factors: {x: {rnage: [0, 1]}} | UNKNOWN_NAME | Did you mean 'range'
            factors: {x: {range: [0, 1], step: 0.1, grid: 3}} | INVALID | both step and grid
            factors: {x: {range: [0, 1], step: 2}} | INVALID | no wider than the range
            factors: {x: {range: [0, 1], step: 1e-300}} | LIMIT | levels
            factors: {x: {range: [0, .inf], grid: 3}} | INVALID | finite ends
            factors: {x: {levels: [low, high]}} | INVALID | write categories
            models: [] | INVALID | both model and models
            model: {formula: ~ x, paramters: [0, 1]} | UNKNOWN_NAME | Did you mean 'parameters'
            model: {formula: ~ x, parameters: [0, 1, 2]} | INVALID | in this order: (Intercept), x
            model: {formula: ~ x, parameters: {x: 1}} | INVALID | no value is given for the parameter (Intercept)
            model: {formula: ~ x, parameters: {Intercept: 0, x: 1}} | UNKNOWN_NAME | Did you mean '(Intercept)'
            model: {formula: ~ x, parameters: [0, [1, 2]]} | INVALID | {uniform: [low, high]}
            model: {formula: ~ x, parameters: [0, {unifrom: [1, 2]}]} | UNKNOWN_NAME | Did you mean 'uniform'
            model: {formula: ~ x, parameters: [0, 1], guesses: []} | INVALID | both parameters and guesses
            """)
    void badInputNamesItsLineCauseAndRemedy(String line, InputException.Kind kind, String words) {
        String factors = line.startsWith("factors:") ? "" : "factors: {x: {range: [0, 1]}}";
        String model = line.startsWith("model:") ? "\n" : LINE;
        assertThatThrownBy(() -> Problems.study(factors + model + "\n" + line))
                .isInstanceOfSatisfying(InputException.class, refusal -> {
                    assertThat(refusal).hasMessageContaining(words);
                    assertThat(refusal.kind()).isEqualTo(kind);
                    assertThat(refusal.location().line()).isEqualTo(3);
                });
    }
}
