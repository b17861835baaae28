package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.List;

/** Collects what the user should be told about a problem while it is read. */
final class RemarkList {
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    void add(Finding finding) {
        findings.add(finding);
    }

    void warn(Node about, String sentences) {
        String place = about.location().toString();
        warnings.add(place.isEmpty() ? sentences : place + ": " + sentences);
    }

    Study.Remarks remarks() {
        return new Study.Remarks(findings, warnings);
    }
}
