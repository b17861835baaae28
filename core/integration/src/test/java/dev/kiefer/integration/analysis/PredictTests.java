package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.*;
import static org.assertj.core.api.Assertions.*;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Prediction;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Spec;
import dev.kiefer.engine.Subset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values are from R 4.2.2's predict.glm. */
class PredictTests {

    private static double[] numbers(Prediction prediction) {
        return new double[] {prediction.mean(), prediction.lower(), prediction.upper()};
    }

    private static Prediction best(Problem problem, Table data, PredictionResult.Extreme extreme) {
        return KIEFER.predict(problem, data, extreme, DEFAULTS, SETTINGS)
                .predictions()
                .get(0);
    }

    @Test
    void theIntervalIsWaldsOnTheScaleOfTheLink() {
        PredictionResult result = KIEFER.predict(
                Assays.budworms("sex + log2(dose)").build(), Assays.BUDWORMS, table("sex,dose; F,2; M,64"), DEFAULTS);
        assertThat(numbers(result.predictions().get(0)))
                .containsExactly(new double[] {0.08249341, 0.04228323, 0.15476314}, within(1e-7));
        assertThat(result.warnings()).singleElement().asString().contains("outside the runs' range of dose, 1 to 32");
    }

    @Test
    void aFallingLinkHasItsEndsInOrderAndStudentsT() {
        assertThat(numbers(KIEFER.predict(Assays.clotting("gamma"), Assays.CLOTTING, table("x; 12"), DEFAULTS)
                        .predictions()
                        .get(0)))
                .containsExactly(new double[] {46.356761, 44.586191, 48.273768}, within(1e-5));
        assertThat(best(Assays.clotting("gamma"), Assays.CLOTTING, PredictionResult.Extreme.MAX)
                        .point())
                .containsExactly(5);
    }

    @Test
    void aSettingWithNoPossibleMeanIsRefusedWithItsRow() {
        assertThatThrownBy(() -> KIEFER.predict(Assays.clotting("gamma"), Assays.CLOTTING, table("x; 12; 1"), DEFAULTS))
                .hasMessageContainingAll("data:", "no possible mean at x = 1");
    }

    /** The means are exactly c − (a − 0.3)² − 2 (b + 0.4)², whose top under a + b ≥ 0.5 is at (0.7, −0.2). */
    @ParameterizedTest
    @ValueSource(doubles = {-50, 0, 1e6})
    void theBestSettingIsFoundWhateverTheSizeOfTheMeans(double top) {
        double[] a = {-1, -1, -1, 0, 0, 0, 1, 1, 1};
        double[] b = {-1, 0, 1, -1, 0, 1, -1, 0, 1};
        double[] y = new double[a.length];
        Arrays.setAll(y, i -> top - Math.pow(a[i] - 0.3, 2) - 2 * Math.pow(b[i] + 0.4, 2));
        Table data = MemoryTable.named("data").with("a", a).with("b", b).with("y", y);
        ProblemBuilder problem =
                Problem.builder().range("a", -1, 1).range("b", -1, 1).model(ModelSpec.of("y ~ quad(a, b)"));
        assertThat(best(problem.build(), data, PredictionResult.Extreme.MAX).point())
                .containsExactly(new double[] {0.3, -0.4}, within(1e-4));
        assertThat(best(problem.build(), data, PredictionResult.Extreme.MIN).point())
                .containsExactly(-1, 1);
        assertThat(best(problem.constraint("a + b >= 0.5").build(), data, PredictionResult.Extreme.MAX)
                        .point())
                .containsExactly(new double[] {0.7, -0.2}, within(1e-4));
    }

    /** The cheaper one was chosen in three sets of four, so its logit is log 3, with the variance 1/3 + 1/1. */
    @Test
    void theSharesOfAChoiceSetArePredicted() {
        Problem problem =
                on(0, 1, ModelSpec.of(Spec.of("choice").with("formula", "y ~ x").with("alternatives", 2)));
        Table data = table("set,x,y; 1,0,1; 1,1,0; 2,0,1; 2,1,0; 3,0,1; 3,1,0; 4,0,0; 4,1,1");
        List<Prediction> shares =
                KIEFER.predict(problem, data, table("x; 0; 1"), DEFAULTS).predictions();
        double odds = Math.exp(1.959964 * Math.sqrt(4.0 / 3));
        assertThat(numbers(shares.get(0)))
                .containsExactly(new double[] {0.75, 3 / (3 + odds), 3 / (3 + 1 / odds)}, within(1e-6));
        assertThat(shares.get(1).point()).containsExactly(1);
        assertThatThrownBy(() -> KIEFER.predict(problem, data, table("x; 0; 1; 1"), DEFAULTS))
                .hasMessageContaining("has 3 alternatives");
        assertThatThrownBy(() -> best(problem, data, PredictionResult.Extreme.MAX))
                .hasMessageContaining("depends on the others in its set");
    }

    @Test
    void aSubsetKeepsTheRowsThatMeetItsCondition() {
        Table males = Subset.of(Assays.BUDWORMS, "sex == 'M' and dose < 32");
        assertThat(males.rows()).isEqualTo(5);
        assertThat(males.notes())
                .containsExactly(
                        "Only the rows with sex == 'M' and dose < 32 were used: 5 of 12. That leaves out sex 'F'.");
        assertThat(Subset.of(table("lot,y; new,1; new.,2; old,3"), "lot == new")
                        .notes()
                        .get(0))
                .endsWith("lot 'new.', 'old'.");
        int line = Assays.BUDWORMS.location(7).line();
        assertThat(Subset.of(Assays.BUDWORMS, "row == " + line).location(0).line())
                .isEqualTo(line);
        assertThat(Subset.of(table("lot,y; a,1; ,2; A,3; b,4"), "lot == 'a'").rows())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"sx == 1 | unknown column 'sx'", "sex == X | The choices are F, M", "dose > 99 | no row of data"})
    void aBadConditionIsRefused(String condition, String message) {
        assertThatThrownBy(() -> Subset.of(Assays.BUDWORMS, condition))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSettingThatBreaksAConstraintGetsAWarning() {
        Problem problem = Assays.budworms("sex + log2(dose)")
                .constraint("sex == 'F' or dose < 10")
                .build();
        assertThat(KIEFER.predict(problem, Assays.BUDWORMS, table("sex,dose; F,12; M,12"), DEFAULTS)
                        .warnings())
                .singleElement()
                .asString()
                .contains("do not allow sex = M, dose = 12");
    }

    /** Four people saw one set. Two chose neither, so that logit is 0, with the variance 1/2 + 1/2. */
    @Test
    void anOptOutHasAShareOfItsOwn() {
        Problem problem = on(
                0,
                1,
                ModelSpec.of(Spec.of("choice")
                        .with("formula", "y ~ x")
                        .with("alternatives", 2)
                        .with("opt-out", true)));
        Table data = table("set,x,y; 1,0,1; 1,1,0; 2,0,0; 2,1,1; 3,0,0; 3,1,0; 4,0,0; 4,1,0");
        PredictionResult result = KIEFER.predict(problem, data, table("x; 0; 1"), DEFAULTS);
        Prediction neither = result.predictions().get(2);
        double odds = Math.exp(1.959964);
        assertThat(neither.isOptOut()).isTrue();
        assertThat(numbers(neither))
                .containsExactly(new double[] {0.5, 1 / (1 + odds), odds / (1 + odds)}, within(1e-6));
        assertThat(result.warnings()).isEmpty();
    }
}
