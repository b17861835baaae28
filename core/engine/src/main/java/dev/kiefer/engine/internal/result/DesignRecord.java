package dev.kiefer.engine.internal.result;

import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.Precision;
import dev.kiefer.engine.RuleStatus;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.internal.study.Named;
import dev.kiefer.engine.internal.study.Remarks;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A design and what is known about it. */
public record DesignRecord(
        WorkingStudy study,
        Design design,
        double value,
        OptionalDouble valueError,
        Certificate certificate,
        String algorithm,
        Optional<Named<Certifier>> certifier,
        Field sensitivity,
        List<Precision> targets,
        List<Diagnostics> diagnostics,
        Optional<Assessment.Distribution> distribution,
        List<Finding> findings,
        List<RuleStatus> rules,
        List<String> warnings,
        long seed,
        boolean stoppedEarly)
        implements DesignResult {
    /** A result that has no diagnostics yet. */
    public DesignRecord(
            WorkingStudy study,
            Design design,
            double value,
            OptionalDouble valueError,
            Certificate certificate,
            String algorithm,
            Optional<Named<Certifier>> certifier,
            Field sensitivity,
            List<Finding> findings,
            List<RuleStatus> rules,
            List<String> warnings,
            long seed,
            boolean stoppedEarly) {
        this(
                study,
                design,
                value,
                valueError,
                certificate,
                algorithm,
                certifier,
                sensitivity,
                List.of(),
                List.of(),
                Optional.empty(),
                findings,
                rules,
                warnings,
                seed,
                stoppedEarly);
    }

    @Override
    public Map<String, String> plugins() {
        Map<String, String> plugins = new LinkedHashMap<>(study.plugins());
        for (Named<Optimizer> installed : study.methods().installed()) {
            if (installed.name().equals(algorithm)) {
                plugins.put("algorithm " + algorithm, installed.origin());
            }
        }
        certifier.filter(Named::outside).ifPresent(named -> plugins.put("certifier " + named.name(), named.origin()));
        return Collections.unmodifiableMap(plugins);
    }

    @Override
    public RunSheet runSheet() {
        return study.sheet(design, seed);
    }

    public DesignRecord withDiagnostics(
            List<Precision> precisions, List<Diagnostics> byModel, Optional<Assessment.Distribution> spread) {
        return new DesignRecord(
                study,
                design,
                value,
                valueError,
                certificate,
                algorithm,
                certifier,
                sensitivity,
                precisions,
                byModel,
                spread,
                findings,
                rules,
                warnings,
                seed,
                stoppedEarly);
    }

    /** This result, with other remarks before its own. */
    public DesignRecord withRemarks(Remarks remarks) {
        return new DesignRecord(
                study,
                design,
                value,
                valueError,
                certificate,
                algorithm,
                certifier,
                sensitivity,
                targets,
                diagnostics,
                distribution,
                Stream.concat(remarks.findings().stream(), findings.stream()).toList(),
                rules,
                Stream.concat(remarks.warnings().stream(), warnings.stream()).toList(),
                seed,
                stoppedEarly);
    }
}
