package dev.kiefer.api.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
    private static final Scope SCOPE = Scope.of(
                    List.of(Factor.range("x", 0, 9), Factor.categories("strain", List.of("wild", "B", "2"))),
                    Map.of("gamma", 3.0))
            .withParameters(List.of("a", "h", "(Intercept)"));

    private static Expression parse(String text) {
        return Expression.parse(Node.of(text), SCOPE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '§', textBlock = """
            -2^2; -4
            2^-1*4; 2
            2^3^2; 512
            2**3; 8
            1 - 2 - 3; -4
            12/2/3; 2
            2*-gamma + 1e1; 4
            −1 × .5; -0.5
            log(8, 2) + log2(4) + log10(1000); 8
            max(1, x, 0) + min(gamma, 1); 3
            x^-2 + x^5 + x^0; 33.25
            -`(Intercept)`/a; -14
            (Intercept)*2; 14
            a*(strain == "B") + (x > 5); 0.5
            ifelse(x > 5, log(-x), 4); 4
            """)
    void followsRsPrecedence(String text, double expected) {
        assertThat(parse(text).evaluate(new double[] {2, 1}, new double[] {0.5, 1, 7}))
                .isCloseTo(expected, within(1e-13));
    }

    @Property(tries = 40, seed = "1")
    void derivativesMatchDifferencesAndColumnsMatchPoints(
            @ForAll @DoubleRange(min = 0.1, max = 0.9) double x, @ForAll @DoubleRange(min = 0.2, max = 1) double a) {
        List<String> texts = new ArrayList<>(List.of(
                "x^a/(a^h + x^3)",
                "(a*x)^-2.5",
                "min(a*x, 0.123) + max(a, x + 0.005)",
                "log(x + 1, a + 1)",
                "abs(a - x - 0.005)"));
        for (String function :
                "log log2 log10 log1p exp expm1 sqrt sin cos tan asin acos atan sinh cosh tanh plogis qlogis"
                        .split(" ", -1)) {
            texts.add(function + "(a*x)");
        }
        double step = 1e-6;
        double[] point = {x, 0};
        double[] theta = {a, 2, 0};
        for (String text : texts) {
            Expression f = parse(text);
            double byX = (f.evaluate(new double[] {x + step, 0}, theta) - f.evaluate(new double[] {x - step, 0}, theta))
                    / (2 * step);
            double byA = (f.evaluate(point, new double[] {a + step, 2, 0})
                            - f.evaluate(point, new double[] {a - step, 2, 0}))
                    / (2 * step);
            assertThat(f.byFactor(0).evaluate(point, theta))
                    .as(text)
                    .isCloseTo(byX, within(1e-7 * (1 + Math.abs(byX))));
            double[] out = new double[2];
            f.byParameter(0).evaluate(Batch.of(new double[] {0.3, 0}, point), theta, out);
            assertThat(out[1]).as(text).isCloseTo(byA, within(1e-7 * (1 + Math.abs(byA))));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a*x^h",
                "x^h/(a^h + x^h)",
                "1/(1 + (a/x)^h)",
                "(x/a)^h/(1 + (x/a)^h)",
                "1/(1 + exp((a - log(x))/h))",
                "1/(1 + exp(h*(log(x) - log(a))))",
                "exp(-exp(h*(log(x) - a)))",
                "1 - exp(-(x/a)^h)"
            })
    void doseResponseCurvesHaveTheirLimitsAtDoseZero(String text) {
        for (double h : new double[] {0.6, 1, 2.5}) {
            for (int parameter = 0; parameter < 2; parameter++) {
                Expression slope = parse(text).byParameter(parameter);
                double[] theta = {2, h, 0};
                double[] out = new double[1];
                slope.evaluate(Batch.of(new double[] {0, 0}), theta, out);
                assertThat(new double[] {out[0], slope.evaluate(new double[] {0, 0}, theta)})
                        .containsExactly(new double[2], within(0.0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        3*x - gamma*(x + 1)/2; true
        exp(a)*x + h; true
        x*x; false
        1/x; false
        abs(x); false
        x + (x > 5.6); false
        ifelse(x > 0, 1, 2); false
        """)
    void knowsWhetherItIsLinear(String text, boolean isLinear) {
        assertThat(parse(text).isLinearIn(factor -> factor == 0)).isEqualTo(isLinear);
        assertThat(parse(text).isLinearIn(factor -> factor == 1)).isTrue();
    }

    @Test
    void knowsWhatItUses() {
        assertThat(parse("3*x - gamma*(x + 1)/2").byFactor(0).isConstant()).isTrue();
        assertThat(parse("x^2").byFactor(0).isConstant()).isFalse();
        assertThat(parse("a*x + h").byParameter(1).usesFactor(0)).isFalse();
        assertThat(Expression.names(Node.of("top*sin(pi*conc)/(`k m` + conc)"))).containsExactly("top", "conc", "k m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '§', textBlock = """
            0 <= x <= 2; true
            0 <= x < 2; false
            3 > x > 1 == 1; true
            not (strain == "B" and x > 1); false
            !(strain == 'wild') & x ≥ 2; true
            x > 5 or strain != "B" or x = 2; true
            x > 1 | x > 5 & x < 0; true
            not x > 5 and x > 5; false
            strain in ("wild", 2); false
            strain not in [wild, "2"]; true
            x %in% c(1, 2); true
            log(x - 3) != 1; false
            """)
    void conditionsHoldAsWritten(String text, boolean expected) {
        assertThat(Condition.parse(Node.of(text), SCOPE).holds(new double[] {2, 1}))
                .isEqualTo(expected);
    }

    @Test
    void negationIsPushedIntoTheComparisons() {
        Condition condition = Condition.parse(Node.of("not (strain == \"B\" and 1 < x <= 2)"), SCOPE);
        assertThat(((Condition.Any) condition).parts())
                .extracting(part -> ((Condition.Comparison) part).relation())
                .containsExactly(Condition.Relation.UNEQUAL, Condition.Relation.AT_MOST, Condition.Relation.BELOW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '§', textBlock = """
            x + 1; is not a condition
            10x <= 3; as in 2*x
            x <= 1,5; decimals with a point
            strain == "wilt"; Did you mean 'wild'
            strain > "B"; no order
            x == "B"; is not a number
            strain == "B; never closed
            gama*x < 1; Did you mean 'gamma'
            exp(x, 2) < 1; takes one argument
            x² < 1; x^2
            """)
    void explainsMistakes(String text, String words) {
        assertThatThrownBy(() -> Condition.parse(Node.of(text), SCOPE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void refusesDepthBeforeTheStackRunsOut() {
        for (String text : List.of(
                "(".repeat(9000) + "x" + ")".repeat(9000),
                "-".repeat(9000) + "x",
                "x^".repeat(9000) + "x",
                "x+".repeat(9000) + "x")) {
            assertThatThrownBy(() -> parse(text))
                    .isInstanceOfSatisfying(
                            InputException.class,
                            error -> assertThat(error.kind()).isEqualTo(InputException.Kind.LIMIT))
                    .hasMessageContaining("expression depth");
        }
        assertThatThrownBy(() -> parse("x" + " ".repeat(30_000))).hasMessageContaining("expression length");
    }

    @Test
    void theDeepestExpressionsCanStillBeDifferentiatedTwice() {
        assertThat(parse("x*".repeat(498) + "x").byFactor(0).byFactor(0).evaluate(new double[] {1, 0}, new double[3]))
                .isEqualTo(499 * 498);
        assertThat(parse("0 < (".repeat(45) + "x" + ") < 2".repeat(45)).evaluate(new double[] {1, 0}, new double[3]))
                .isEqualTo(1);
    }
}
