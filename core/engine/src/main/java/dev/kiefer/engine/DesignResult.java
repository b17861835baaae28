package dev.kiefer.engine;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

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
        boolean stoppedEarly) {

    /** The extensions that made this result, the algorithm among them, as "kind name" to "jar version". */
    public Map<String, String> plugins() {
        Map<String, String> plugins = new LinkedHashMap<>(study.plugins());
        for (Study.Named<Optimizer> installed : study.installed()) {
            if (installed.name().equals(algorithm)) {
                plugins.put("algorithm " + algorithm, installed.origin());
            }
        }
        return Collections.unmodifiableMap(plugins);
    }

    /** This result, with other remarks before its own. */
    public DesignResult withRemarks(Study.Remarks remarks) {
        return new DesignResult(
                study,
                design,
                value,
                valueError,
                certificate,
                algorithm,
                sensitivity,
                Stream.concat(remarks.findings().stream(), findings.stream()).toList(),
                Stream.concat(remarks.warnings().stream(), warnings.stream()).toList(),
                seed,
                stoppedEarly);
    }
}
