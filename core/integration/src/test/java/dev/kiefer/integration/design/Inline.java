package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ProblemFiles;

/** Problems written in a test as the inside of a YAML map. */
final class Inline {
    static final Kiefer KIEFER = Kiefer.create();

    private Inline() {}

    static Problem problem(String... entries) {
        return ProblemFiles.parse("problem.yaml", "{" + String.join(", ", entries) + "}\n");
    }

    /** The approximate design of a problem with known parameters, which must be certified in full. */
    static DesignResult design(String... entries) {
        DesignResult result = KIEFER.design(problem(entries));
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThanOrEqualTo(0.999999);
        return result;
    }

    static void assertValue(double expected, String... entries) {
        assertThat(design(entries).value()).isCloseTo(expected, within(2e-6 * Math.abs(expected)));
    }

    static void assertRefused(String cause, String... entries) {
        assertThatThrownBy(() -> KIEFER.design(problem(entries)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageContaining(".yaml:1");
    }

    /** The first coordinate of each support point. */
    static double[] support(DesignResult result) {
        return result.design().units().stream()
                .mapToDouble(unit -> unit[0])
                .sorted()
                .toArray();
    }
}
