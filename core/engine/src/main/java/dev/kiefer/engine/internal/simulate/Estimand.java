package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.fit.Wald;
import dev.kiefer.engine.internal.result.TermRecord;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** An effect that is one number, and so has an estimate, an interval, a null value and a direction. */
abstract class Estimand implements Effect {
    /** A value is at its null if it differs by this share of their sizes, which is rounding. */
    private static final double ROUNDING = 1e-9;

    final NamedTarget number;

    Estimand(NamedTarget number) {
        this.number = number;
    }

    /** The same number with another test. */
    abstract Estimand tested(OptionalDouble against, Alternative alternative);

    /** The name of its test, without the sides. */
    abstract String test(String wald);

    @Override
    public final String name() {
        return number.name();
    }

    final double against() {
        return number.against().orElse(0);
    }

    /** How far a value is from the null, in the direction that the test looks. */
    final double beyondNull(double value) {
        return switch (number.alternative()) {
            case TWO_SIDED -> Math.abs(value - against());
            case GREATER -> value - against();
            case LESS -> against() - value;
        };
    }

    @Override
    public final boolean isNull(double[] parameters, Design design) {
        return beyondNull(number.target().value(parameters)) <= ROUNDING * Math.abs(against());
    }

    @Override
    public final String nullInWords() {
        String value = against() == 0 ? "zero" : Digits.rounded(against(), 6);
        return switch (number.alternative()) {
            case TWO_SIDED -> value;
            case GREATER -> "at most " + value;
            case LESS -> "at least " + value;
        };
    }

    /** The delta method's; NaN where there is no value. */
    final double standardError(double[] truth, Planned planned) {
        double[] gradient = number.target().gradient(truth);
        return Math.sqrt(Columns.dot(gradient, Matrices.times(planned.covariance(), gradient), gradient.length));
    }

    @Override
    public final DoubleUnaryOperator largeSamplePower(double[] truth, Planned planned, double alpha) {
        double signal = beyondNull(number.target().value(truth)) / standardError(truth, planned);
        if (Double.isNaN(signal)) {
            return units -> 0;
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        if (number.alternative() == Alternative.TWO_SIDED) {
            Wald wald = new Wald(alpha, OptionalInt.empty());
            return units -> wald.power(signal * Math.sqrt(units));
        }
        double critical = normal.inverseSurvivalProbability(alpha);
        return units -> normal.survivalProbability(critical - signal * Math.sqrt(units));
    }

    @Override
    public final SimulationResult.Effect figures(Score score, double[] typical, String wald) {
        return new TermRecord(
                name(),
                kind(),
                (number.alternative() == Alternative.TWO_SIDED ? "two-sided " : "one-sided ") + test(wald),
                number.target().value(typical),
                against(),
                number.alternative(),
                number.units(),
                score.experiments(),
                score.power(),
                score.bias(),
                score.coverage(),
                score.rootMeanSquaredError(),
                score.widths());
    }
}
