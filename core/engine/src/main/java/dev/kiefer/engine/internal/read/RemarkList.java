package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.engine.internal.study.Remarks;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what the user should be told about a problem while it is read. */
final class RemarkList {
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    synchronized void add(Finding finding) {
        findings.add(finding);
    }

    synchronized void warn(Node about, String sentences) {
        String place = about.location().toString();
        warnings.add(place.isEmpty() ? sentences : place + ": " + sentences);
    }

    synchronized Remarks remarks() {
        return new Remarks(findings, List.copyOf(warnings));
    }
}
