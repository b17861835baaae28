package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.Optional;
import java.util.OptionalInt;

/** What a design's {@link Diagnostics} and the {@link Precision} of its targets are to assume. Immutable. */
public final class DiagnosticOptions {
    private static final int MOST_RESPONDENTS = 10_000_000;

    private final double alpha;
    private final Optional<String> omitted;
    private final OptionalInt respondents;

    private DiagnosticOptions(double alpha, Optional<String> omitted, OptionalInt respondents) {
        this.alpha = alpha;
        this.omitted = omitted;
        this.respondents = respondents;
    }

    /** Tests at 5%, aliasing with the two-factor interactions and squares, and 100 respondents to a survey. */
    public static DiagnosticOptions defaults() {
        return new DiagnosticOptions(0.05, Optional.empty(), OptionalInt.empty());
    }

    /** The level of the tests; intervals have the level 1 − alpha. */
    public DiagnosticOptions withAlpha(double level) {
        return new DiagnosticOptions(Analysis.defaults().withAlpha(level).alpha(), omitted, respondents);
    }

    /** The terms whose aliasing matters, as in a formula: {@code "x1:x2:x3 + I(x1^3)"}. */
    public DiagnosticOptions withOmitted(String terms) {
        if (terms.isBlank() || terms.contains("~")) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "'" + terms + "' is not a list of terms",
                    "Write only the terms that the model leaves out, as in x1:x2 + I(x1^2).");
        }
        return new DiagnosticOptions(alpha, Optional.of(terms), respondents);
    }

    /** Those who answer a design of choice sets, taking its versions in turn. */
    public DiagnosticOptions withRespondents(int count) {
        Analysis.requireCount("respondents", OptionalInt.of(count), MOST_RESPONDENTS);
        return new DiagnosticOptions(alpha, omitted, OptionalInt.of(count));
    }

    public double alpha() {
        return alpha;
    }

    public Optional<String> omitted() {
        return omitted;
    }

    public OptionalInt respondents() {
        return respondents;
    }
}
