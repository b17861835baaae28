package dev.kiefer.api.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Scope SCOPE = Scope.of(
            List.of(
                    Factor.range("x", 0, 4),
                    Factor.range("z", -1, 5),
                    Factor.levels("w", 1, 2, 5),
                    Factor.levels("n", 1, 2.5, 1e5),
                    Factor.categories("f", List.of("wild", "A", "B")),
                    Factor.categories("g", List.of("lo", "hi")),
                    Factor.range("flow rate", 0, 9),
                    Factor.range("größe", 0, Double.POSITIVE_INFINITY),
                    Factor.range("log.dose", 0, 1)),
            Map.of("k", 2.0));
    private static final double[][] POINTS = {
        {0.5, 1.5, 2, 1, 0, 1, 3, 7, 0.1}, {2, -0.7, 5, 2.5, 1, 0, 1, 8, 0.2}, {3.25, 4, 1, 1e5, 2, 1, 2, 9, 0.3}
    };

    private static Formula parse(String text) {
        return Formula.parse(Node.of(text).at(new Location("p.yaml", 7)), SCOPE);
    }

    /** The answers are those of R's model.matrix, written by model-matrix.R. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "model-matrix.tsv", delimiter = '\t', quoteCharacter = '§', maxCharsPerColumn = 100_000)
    void matchesR(String text, String names, String numbers) {
        Formula formula = parse(text);
        assertThat(String.join(";", formula.columns())).isEqualTo(names);
        int p = formula.columns().size();
        double[][] filled = new double[p][POINTS.length];
        formula.fill(Batch.of(POINTS), filled);
        String[] expected = numbers.split(" ", -1);
        for (int i = 0; i < POINTS.length; i++) {
            double[] row = formula.row(POINTS[i]);
            for (int j = 0; j < p; j++) {
                double value = Double.parseDouble(expected[i * p + j]);
                assertThat(new double[] {row[j], filled[j][i]})
                        .containsExactly(new double[] {value, value}, within(1e-11 * Math.abs(value)));
            }
        }
    }

    @Test
    void quadHasNoSquareOfACategory() {
        assertThat(parse("~ quad(x, z, w)").columns())
                .containsExactly("(Intercept)", "x", "z", "w", "I(x^2)", "I(z^2)", "I(w^2)", "x:z", "x:w", "z:w");
        assertThat(parse("~ quad(log(x), g)").columns())
                .containsExactly("(Intercept)", "log(x)", "ghi", "I(log(x)^2)", "log(x):ghi");
    }

    @Test
    void dotIsEveryFactor() {
        Scope two = Scope.of(SCOPE.factors().subList(0, 2), Map.of());
        assertThat(Formula.parse(Node.of("y ~ .^2"), two).columns()).containsExactly("(Intercept)", "x", "z", "x:z");
    }

    @Test
    void droppingTheInterceptKeepsTheBaseline() {
        assertThat(parse("~ f + x - 1").withoutIntercept().columns()).containsExactly("fA", "fB", "x");
        assertThat(parse("f + x").withoutIntercept().hasIntercept()).isFalse();
    }

    @Test
    void offsetsJoinThePredictor() {
        Formula formula = parse("~ x + offset(log(w)) + offset(z)");
        double[] theta = {1, 2};
        double expected = 1 + 2 * 0.5 + Math.log(2) + 1.5;
        double[] across = new double[1];
        formula.predictorAcross(POINTS[0], Batch.of(theta), across);
        assertThat(across[0]).isCloseTo(expected, within(1e-14));
        assertThat(formula.predictor(POINTS[0], theta)).isCloseTo(expected, within(1e-14));
    }

    @Test
    void codingMapsRangesButNotOffsetsOrCategories() {
        Formula formula = Formula.parse(Node.of("~ x + I(z^2) + w + g + offset(x)"), SCOPE.centered());
        assertThat(formula.row(POINTS[1])).containsExactly(new double[] {1, 0, 0.81, 1, 0}, within(1e-15));
        assertThat(formula.offset().evaluate(POINTS[1], new double[0])).isEqualTo(2);
        assertThatThrownBy(() -> Formula.parse(Node.of("~ größe"), SCOPE.centered()))
                .hasMessageContaining("infinite range of größe");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y | SINGLE | y
            dead/total | SHARE | dead total
            cbind(dead, alive) | COUNTS | dead alive
            cbind(dead, total - dead) | SHARE | dead total
            """)
    void readsResponses(String left, ResponseForm.Kind kind, String columns) {
        assertThat(parse(left + " ~ x").response().orElseThrow().asForm())
                .isEqualTo(new ResponseForm(kind, List.of(columns.split(" "))));
    }

    @Test
    void aTransformedResponseServesADesignButIsNeverReadUntransformed() {
        ResponseTerm response = parse("log(y) ~ x").response().orElseThrow();
        assertThat(response.columns()).containsExactly("y");
        assertThatThrownBy(response::asForm).hasMessageContaining("log(y) cannot be read");
    }

    @Test
    void namesTheUndefinedTerm() {
        assertThat(parse("~ z + log(x-1)").objection(POINTS[0]).orElseThrow())
                .hasMessageContaining("log(x - 1) is undefined");
        assertThat(parse("~ offset(log(x - 2))").objection(POINTS[1]).orElseThrow())
                .hasMessageContaining("offset(log(x - 2))");
        assertThat(parse("~ z + log(x-1)").objection(POINTS[1])).isEmpty();
        assertThat(parse("~ factor(w)").objection(new double[] {0, 0, 3})).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '§', textBlock = """
            ~ x + flow; UNKNOWN_NAME; `flow rate`
            ~ lg(x); UNKNOWN_NAME; Did you mean 'log'
            ~ x +; SYNTAX; missing at the end
            ~ (x + z; SYNTAX; ')' is missing
            ~ 2*x; INVALID; inside I()
            ~ x^0.5; INVALID; inside I()
            ~ k; INVALID; k is a constant
            ~ I(f^2); INVALID; f has categories
            ~ poly(x, 2); UNSUPPORTED; raw = TRUE
            ~ factor(x); INVALID; levels
            ~ x + (1 | f); INVALID; random effect
            x ~ z; INVALID; both a factor and the response
            y ~ x ~ z; INVALID; more than one ~
            ~ poly(x, 1e9, raw = TRUE); LIMIT; formula columns
            """)
    void refuses(String text, InputException.Kind kind, String words) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOfSatisfying(
                        InputException.class, error -> assertThat(error.kind()).isEqualTo(kind))
                .hasMessageStartingWith("p.yaml:7: ")
                .hasMessageContaining(words);
    }

    @Test
    void refusesHugeExpansionsBeforeMakingThem() {
        List<Factor> letters = IntStream.range(0, 26)
                .mapToObj(j -> Factor.categories("v" + j, List.of("a", "b", "c", "d")))
                .toList();
        Scope scope = Scope.of(letters, Map.of());
        List<String> names = letters.stream().map(Factor::name).toList();
        assertThatThrownBy(() -> Formula.parse(Node.of("~ (" + String.join(" + ", names) + ")^26"), scope))
                .hasMessageContaining("expanded formula terms");
        assertThatThrownBy(() -> Formula.parse(Node.of("~ " + String.join("*", names)), scope))
                .hasMessageContaining("expanded formula terms");
        assertThatThrownBy(() -> Formula.parse(Node.of("~ " + String.join(":", names)), scope))
                .hasMessageContaining("formula columns");
    }
}
