package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link Target} must do. The problem lists one or more under {@code targets}, and gives parameters at which they exist. */
public abstract class TargetContract extends ProblemContract {

    /** The step of a difference, as a share of a parameter. */
    private static final double STEP = 1e-3;

    /** What a five-point difference with that step can be out by, as a share of the largest change. */
    private static final double TOLERANCE = 1e-5;

    private void forEach(BiConsumer<Target, double[]> check) {
        Study.Member member = study().first();
        assertThat(member.targets()).as("the problem's targets").isNotEmpty();
        member.targets()
                .forEach(named -> check.accept(named.target(), member.prior().mean()));
    }

    @Test
    public void hasTheGradientOfItsValue() {
        forEach(TargetContract::assertGradient);
    }

    /** Otherwise a profile interval would be that of some other number. */
    @Test
    public void hasAnEquationThatHoldsJustAtItsValue() {
        forEach((target, parameters) -> {
            Target equation = target.zeroAt(target.value(parameters));
            assertGradient(equation, parameters);
            double[] changes = changes(equation.gradient(parameters), parameters);
            double size = Columns.largest(changes, changes.length);
            assertThat(size).as("the largest slope of the equation").isPositive();
            for (int j = 0; j < parameters.length; j++) {
                double[] moved = parameters.clone();
                moved[j] += step(parameters[j]);
                Numerics.assertClose(
                        "the equation at the target's value, with parameter " + j + " moved",
                        target.zeroAt(target.value(moved)).value(moved),
                        0,
                        TOLERANCE * size);
            }
        });
    }

    private static void assertGradient(Target target, double[] parameters) {
        double[] differences = new double[parameters.length];
        Arrays.setAll(
                differences,
                j -> Numerics.derivative(
                        value -> {
                            double[] moved = parameters.clone();
                            moved[j] = value;
                            return target.value(moved);
                        },
                        parameters[j],
                        step(parameters[j])));
        Numerics.assertClose(
                "the gradient, times a step in each parameter",
                new double[][] {changes(target.gradient(parameters), parameters)},
                new double[][] {changes(differences, parameters)},
                TOLERANCE);
    }

    private static double[] changes(double[] gradient, double[] parameters) {
        return IntStream.range(0, gradient.length)
                .mapToDouble(j -> gradient[j] * step(parameters[j]))
                .toArray();
    }

    private static double step(double parameter) {
        return STEP * (parameter == 0 ? 1 : Math.abs(parameter));
    }
}
