package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.fit.Wald;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;

/** What a size must give: that an experiment succeeds, in each thing that is asked of it, with at least some chance. */
interface Requirement {

    static Requirement of(Question question, double alpha) {
        if (question.width().isPresent()) {
            return new Narrowness(question.width().getAsDouble());
        }
        double power = question.power();
        if (!(power > alpha && power < 1)) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "the power is " + power
                            + (power >= 1
                                    ? ", which no number of runs reaches"
                                    : ", which is not above the level of the test, " + alpha),
                    "Give a share between " + alpha + " and 1, such as 0.8.");
        }
        return new Power(power);
    }

    /** The least chance of success. */
    double chance();

    OptionalDouble width();

    SimulationEffort.Purpose purpose();

    /** How often the simulated experiments succeeded. */
    SimulationResult.Measure success(Score score);

    /** The chance of success by large-sample theory, as in {@link Effect#largeSamplePower}. */
    DoubleUnaryOperator largeSample(Effect effect, double[] truth, Planned planned, double alpha);

    /** Such as "a power of 0.8". */
    String inWords();

    /** What a size gave, in words that continue "24 runs gave". */
    String inWords(Score score);

    /** How to ask for less, in words that continue "Ask for". */
    String less();

    /** An experiment succeeds if its test rejects. */
    record Power(double chance) implements Requirement {
        @Override
        public OptionalDouble width() {
            return OptionalDouble.empty();
        }

        @Override
        public SimulationEffort.Purpose purpose() {
            return SimulationEffort.Purpose.POWER;
        }

        @Override
        public SimulationResult.Measure success(Score score) {
            return score.power();
        }

        @Override
        public DoubleUnaryOperator largeSample(Effect effect, double[] truth, Planned planned, double alpha) {
            return effect.largeSamplePower(truth, planned, alpha);
        }

        @Override
        public String inWords() {
            return "a power of " + chance;
        }

        @Override
        public String inWords(Score score) {
            return String.format(Locale.ROOT, "%.3f", score.power().value());
        }

        @Override
        public String less() {
            return "less power";
        }
    }

    /** An experiment succeeds if its interval is narrow enough. The median width is so just when half of them succeed. */
    record Narrowness(double most) implements Requirement {
        @Override
        public double chance() {
            return 0.5;
        }

        @Override
        public OptionalDouble width() {
            return OptionalDouble.of(most);
        }

        @Override
        public SimulationEffort.Purpose purpose() {
            return SimulationEffort.Purpose.WIDTH;
        }

        @Override
        public SimulationResult.Measure success(Score score) {
            return score.within(most);
        }

        @Override
        public DoubleUnaryOperator largeSample(Effect effect, double[] truth, Planned planned, double alpha) {
            double ofOneUnit = effect instanceof Estimand estimand
                    ? 2 * new Wald(alpha, OptionalInt.empty()).critical() * estimand.standardError(truth, planned)
                    : Double.NaN;
            return units -> ofOneUnit / Math.sqrt(units) <= most ? 1 : 0;
        }

        @Override
        public String inWords() {
            return "a width of " + Digits.rounded(most, 6);
        }

        @Override
        public String inWords(Score score) {
            return score.widths()
                    .map(widths -> widths.median().value())
                    .filter(Double::isFinite)
                    .map(median -> Digits.rounded(median, 3))
                    .orElse("open intervals");
        }

        @Override
        public String less() {
            return "a wider interval";
        }
    }
}
