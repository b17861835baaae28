package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What is asked of an experiment: which effects it should find, or estimate, and how well. Immutable. */
public final class Question {
    /** Stands for every whole term, or for every parameter of a model that has no terms. */
    public static final String ALL = "all";

    /** The name of the test that no factor has any effect. */
    public static final String OVERALL = "overall";

    private static final double USUAL_POWER = 0.8;

    private final List<String> terms;
    private final Optional<Alternative> alternative;
    private final OptionalDouble against;
    private final double power;
    private final OptionalDouble width;

    private Question(
            List<String> terms,
            Optional<Alternative> alternative,
            OptionalDouble against,
            double power,
            OptionalDouble width) {
        this.terms = terms;
        this.alternative = alternative;
        this.against = against;
        this.power = power;
        this.width = width;
    }

    /**
     * A name is that of a parameter, a whole term, a target or a factor, or else {@link #OVERALL} or {@link #ALL}. One that could be
     * several of these is the first, unless it starts with {@code term:}, {@code target:} or {@code factor:}. With no names, a
     * simulation is about everything, and a size is for the problem's only target or only effect.
     */
    public static Question about(String... terms) {
        return new Question(
                List.of(terms), Optional.empty(), OptionalDouble.empty(), USUAL_POWER, OptionalDouble.empty());
    }

    /** This question with tests in a given direction, whatever a target says. */
    public Question withAlternative(Alternative direction) {
        return new Question(terms, Optional.of(direction), against, power, width);
    }

    /** This question with tests against a given null value, whatever a target says. */
    public Question withNull(double value) {
        if (!Double.isFinite(value)) {
            throw invalid("the null value is " + value, "Give the number to test against, such as 1 for a ratio.");
        }
        return new Question(terms, alternative, OptionalDouble.of(value), power, width);
    }

    /** This question, asking of a size that each test have so much power. The default is 0.8. */
    public Question withPower(double share) {
        return new Question(terms, alternative, against, share, OptionalDouble.empty());
    }

    /** This question, asking of a size that each interval be at most so wide, from end to end, in half the experiments. */
    public Question withWidth(double full) {
        if (!(full > 0 && Double.isFinite(full))) {
            throw invalid(
                    "the width is " + full,
                    "Give the distance between the ends of the interval, which is 4 for one of ±2.");
        }
        return new Question(terms, alternative, against, power, OptionalDouble.of(full));
    }

    public List<String> terms() {
        return terms;
    }

    public Optional<Alternative> alternative() {
        return alternative;
    }

    /** The null value, if one was given. */
    public OptionalDouble against() {
        return against;
    }

    /** The power that a size must reach, unless there is a {@link #width()}. */
    public double power() {
        return power;
    }

    public OptionalDouble width() {
        return width;
    }

    private static InputException invalid(String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, Location.NOWHERE, reason, remedy);
    }
}
