package dev.kiefer.report.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.formats.internal.output.Numerals;
import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @Property(seed = "1", tries = 300)
    void exactTextReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        double finite = Double.isFinite(value) ? value + 0.0 : 1;
        assertThat(Double.parseDouble(Numerals.exact(finite))).isEqualTo(finite);
    }

    @Property(seed = "1", tries = 300)
    void aBoundIsNeverRoundedUp(@ForAll @DoubleRange(min = 0, max = 1) @Scale(12) double bound) {
        BigDecimal shown = new BigDecimal(Numbers.percentAtLeast(bound).replace("%", "")).movePointLeft(2);
        assertThat(shown.doubleValue()).isBetween(bound - 0.001, bound);
    }

    @ParameterizedTest
    @CsvSource({"1,100%", "0.9999999999,99.9999%", "0.99969,99.969%", "0.97399,97.3%", "NaN,0%"})
    void boundsNearOneKeepTheirDecimals(double bound, String text) {
        assertThat(Numbers.percentAtLeast(bound)).isEqualTo(text);
    }

    @Test
    void settingsStayDistinctInAnyUnits() {
        assertThat(Numbers.column(new double[] {-1, -1e-9, 0.99999999})).containsExactly("-1", "0", "1");
        assertThat(Numbers.column(new double[] {-1.5434046, 1.5434046})).containsExactly("-1.543", "1.543");
        assertThat(Numbers.column(new double[] {1e6 + 0.0154, 1e6 - 0.0154}))
                .containsExactly("1000000.0154", "999999.9846");
        assertThat(Numbers.column(new double[] {0.0123456, 1000})).containsExactly("0.0123", "1000.0000");
        assertThat(Numbers.column(new double[] {1.23456e-12, 5e-12})).containsExactly("1.235e-12", "5e-12");
    }

    @Test
    void listedLevelsAreNotRounded() {
        assertThat(Numbers.levels(new double[] {1234.5, 99999})).containsExactly("1234.5", "99999.0");
    }
}
