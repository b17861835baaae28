package dev.kiefer.api.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GramSchmidtTest {
    /** Läuchli's matrix, on which one pass leaves errors of the size of ε. */
    @Test
    void nearlyEqualVectorsBecomeOrthonormal() {
        double[][] given = {{1, 1e-8, 0, 0}, {1, 0, 1e-8, 0}, {1, 0, 0, 1e-8}};
        GramSchmidt basis = new GramSchmidt();
        for (int j = 0; j < 3; j++) {
            assertThat(basis.add(given[j].clone(), Matrices.identity(3)[j], 1e-12))
                    .isTrue();
        }
        double[][] made = Matrices.times(basis.coefficients(), given);
        for (int j = 0; j < 3; j++) {
            assertThat(Matrices.times(basis.vectors(), basis.vectors()[j]))
                    .containsExactly(Matrices.identity(3)[j], within(1e-15));
            assertThat(made[j]).containsExactly(basis.vectors()[j], within(1e-7));
        }
    }

    @Test
    void aDependentVectorIsLeftOutWithTheCombinationThatVanishes() {
        GramSchmidt basis = new GramSchmidt();
        basis.add(new double[] {3, 4}, new double[] {1, 0}, 1e-12);
        double[] combination = {0, 1};
        assertThat(basis.add(new double[] {6, 8}, combination, 1e-12)).isFalse();
        assertThat(combination).containsExactly(new double[] {-2, 1}, within(1e-15));
        assertThat(basis.vectors()).hasNumberOfRows(1);
    }
}
