package dev.kiefer.engine.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.numeric.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

class SeparationTests {
    private static double[] form(int sign, double... terms) {
        return Arrays.stream(terms).map(term -> sign * term).toArray();
    }

    /** With one factor, data are separated exactly if no failure lies beyond a success, or the reverse (Silvapulle, 1981). */
    @Property(tries = 150, seed = "1")
    void agreesWithTheOrderOfSuccessesAndFailuresOnALine(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double origin = random.nextBoolean() ? 0 : 1e5;
        List<double[]> forms = new ArrayList<>();
        TreeSet<Integer> successes = new TreeSet<>();
        TreeSet<Integer> failures = new TreeSet<>();
        int runs = random.nextInt(2, 9);
        for (int run = 0; run < runs; run++) {
            int x = run < 2 ? 2 + run : random.nextInt(6);
            boolean success = random.nextDouble() < 0.1 + 0.16 * x;
            (success ? successes : failures).add(x);
            forms.add(form(success ? 1 : -1, 1, origin + x));
        }
        boolean expected = successes.isEmpty()
                || failures.isEmpty()
                || failures.last() <= successes.first()
                || successes.last() <= failures.first();
        assertThat(new Separation(forms).holds()).isEqualTo(expected);
        assertThat(new Separation(forms).direction().isPresent()).isEqualTo(expected);
    }

    @Property(tries = 150, seed = "2")
    void theCheapCertificatesAgreeWithTheLinearProgram(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Separation separation = new Separation(Stream.generate(() -> form(
                        random.nextInt(3) == 0 ? -1 : 1, 1, random.nextInt(3), random.nextInt(2), random.nextInt(4)))
                .limit(random.nextInt(5, 16))
                .toList());
        assertThat(separation.holds()).isEqualTo(separation.direction().isPresent());
    }

    /** Groups with both outcomes give opposite forms, and repeated runs equal ones, so the program is full of ties. */
    @Property(tries = 300, seed = "3")
    void aPlantedDirectionIsFoundAmongTiesAndClosingItEndsTheSeparation(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int size = random.nextInt(3, 9);
        double[] planted = random.ints(size, 1, 4).asDoubleStream().toArray();
        List<double[]> forms = new ArrayList<>();
        List<double[]> reversed = new ArrayList<>();
        for (int row = 0; row < 6 * size; row++) {
            double[] terms = random.ints(size, -1, 2).asDoubleStream().toArray();
            int side = (int) Math.signum(Columns.dot(terms, planted, size));
            double[] natural = form(1, terms);
            natural[1] = 5.3 * terms[1] + 170 * terms[0];
            for (int repeat = random.nextInt(3); repeat >= 0; repeat--) {
                Separation.addForms(forms, natural, side);
            }
            Separation.addForms(reversed, natural, -side);
        }
        assertThat(new Separation(forms).direction()).isPresent();
        forms.addAll(reversed);
        assertThat(new Separation(forms).direction()).isEmpty();
    }

    /** A table of successes and failures by two categories and a number, in which many cells have only one outcome. */
    @Property(tries = 150, seed = "4")
    void theOpenEndsAreThoseThatAPlainLinearProgramCanMove(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int size = 6;
        List<double[]> forms = new ArrayList<>();
        for (int row = 0; row < 12; row++) {
            double[] terms = {1, 0, 0, 0, row / 4 % 2, row == 0 ? 7 : random.nextInt(-2, 3)};
            terms[row % 4] = 1;
            Separation.addForms(
                    forms, terms, row % 4 == 0 || random.nextBoolean() ? random.nextInt(-1, 2) : row % 2 * 2 - 1);
        }
        List<Limits> expected = IntStream.range(0, size)
                .mapToObj(j -> Limits.runningAway(canMove(forms, j, -1), canMove(forms, j, 1)))
                .toList();
        assertThat(new Separation(forms).openEnds(size)).isEqualTo(expected);
    }

    private static boolean canMove(List<double[]> forms, int parameter, int side) {
        ExpressionsBasedModel program = new ExpressionsBasedModel();
        for (int j = 0; j < forms.get(0).length; j++) {
            program.addVariable().lower(-1).upper(1).weight(j == parameter ? side : 0);
        }
        for (double[] form : forms) {
            Expression margin = program.addExpression().lower(0);
            IntStream.range(0, form.length).forEach(j -> margin.set(j, form[j]));
        }
        return program.maximise().getValue() > 1e-7;
    }

    @Test
    void aSliverOfOverlapIsNotSeparation() {
        List<double[]> forms = List.of(form(-1, 1, 0), form(1, 1, 1), form(-1, 1, 1.00001), form(1, 1, 2));
        assertThat(new Separation(forms).holds()).isFalse();
        assertThat(new Separation(forms).direction()).isEmpty();
    }

    @Test
    void namesOnlyTheTermThatSeparates() {
        RandomGenerator random = new SplittableRandom(2);
        List<double[]> forms = new ArrayList<>();
        for (int run = 0; run < 20_000; run++) {
            boolean rare = run % 1000 == 0;
            forms.add(form(
                    rare || random.nextBoolean() ? 1 : -1,
                    1,
                    random.nextGaussian(),
                    rare ? 1 : 0,
                    1e4 * random.nextDouble()));
        }
        assertThat(new Separation(forms).holds()).isTrue();
        assertThat(new Separation(forms).openEnds(4))
                .containsExactly(Limits.WALD, Limits.WALD, Limits.runningAway(false, true), Limits.WALD);
    }
}
