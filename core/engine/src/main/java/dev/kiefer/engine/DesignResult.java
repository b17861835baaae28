package dev.kiefer.engine;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A design and what is known about it.
 *
 * @param design only the new units, if some were already made
 * @param value the criterion's value, of old and new units together
 * @param valueError its standard error, under a continuous prior
 * @param algorithm the name of the algorithm that found the design
 * @param sensitivity the function whose largest value gives the certificate; its mean under the optimum is one
 * @param warnings what the user must know, in sentences
 * @param stoppedEarly whether a time limit or the caller cut the search short
 */
public record DesignResult(
        Study study,
        Design design,
        double value,
        OptionalDouble valueError,
        Certificate certificate,
        String algorithm,
        Field sensitivity,
        List<Finding> findings,
        List<String> warnings,
        long seed,
        boolean stoppedEarly) {}
