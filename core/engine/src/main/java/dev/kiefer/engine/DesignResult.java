package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A design and what is known about it. */
@Provided
public interface DesignResult {
    Study study();

    /** Only the new units, if some were already made. */
    Design design();

    /** The criterion's value, of old and new units together. */
    double value();

    /** The value's standard error, under a continuous prior. */
    OptionalDouble valueError();

    Certificate certificate();

    /** The name of the algorithm that found the design. */
    String algorithm();

    /** The function whose largest value gives the certificate; its mean under the optimum is one. */
    Field sensitivity();

    /** How precisely each target will be estimated, under each model in turn. The designs of {@code next} and {@code size} have none. */
    List<Precision> targets();

    /** One for each model if the design was asked for with {@link DiagnosticOptions}, and the time allowed; otherwise none. */
    List<Diagnostics> diagnostics();

    /** With the diagnostics of a design that averages over a prior, its efficiency against the best design for each draw. */
    Optional<Assessment.Distribution> distribution();

    List<Finding> findings();

    /** How the design stands to each rule, and what each costs. */
    List<RuleStatus> rules();

    /** What the user must know, in sentences. */
    List<String> warnings();

    /** The runs to make, in an order randomised by the seed; for an approximate design, its points and weights. */
    RunSheet runSheet();

    long seed();

    /** Whether a time limit or the caller cut the work short. */
    boolean stoppedEarly();

    /** The extensions that made this result, the algorithm among them, as "kind name" to "jar version". */
    Map<String, String> plugins();
}
