package dev.kiefer.engine.internal.study;

import dev.kiefer.api.criterion.Finding;
import java.util.List;

/**
 * What the user should be told along with any result.
 *
 * @param findings such as the parameters that were solved from guesses
 * @param warnings in sentences
 */
public record Remarks(List<Finding> findings, List<String> warnings) {
    public Remarks {
        findings = List.copyOf(findings);
        warnings = List.copyOf(warnings);
    }
}
