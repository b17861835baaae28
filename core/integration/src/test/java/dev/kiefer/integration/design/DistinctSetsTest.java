package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.region.Design;
import dev.kiefer.integration.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Six profiles make 20 sets of three, whatever the order within a set. */
class DistinctSetsTest {

    private static Design design(int sets) {
        return Problems.KIEFER.design(Problems.of("""
                factors:
                  brand: {categories: [a, b, c]}
                  size: {categories: [small, large]}
                model: {type: choice, alternatives: 3, formula: ~ brand + size - 1, parameters: [0, 0, 0]}
                max-replicates: 1
                runs:\s""" + sets)).design();
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 20})
    void anyNumberThatExistsCanBeAskedFor(int sets) {
        assertThat(design(sets).counts()).hasSize(sets).containsOnly(1);
    }

    @Test
    void oneMoreIsRefused() {
        assertThatThrownBy(() -> design(21)).hasMessageContaining("max-replicates cannot hold");
    }
}
