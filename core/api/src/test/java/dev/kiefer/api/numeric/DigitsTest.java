package dev.kiefer.api.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        1.23456, 1.235
        -0.0, 0
        2500000, 2500000
        0.00012, 0.00012
        1.23456e300, 1.235E+300
        -4e-30, -4E-30
        -Infinity, -infinity
        NaN, undefined
        """)
    void roundsToAShortText(double value, String text) {
        assertThat(Digits.rounded(value, 4)).isEqualTo(text);
    }
}
