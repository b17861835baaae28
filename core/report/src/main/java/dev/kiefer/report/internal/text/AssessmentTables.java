package dev.kiefer.report.internal.text;

import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.Assessment;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The tables of an assessment, for the terminal and the report: the standard errors, and where one more unit would help. */
public final class AssessmentTables {
    /** A peak of the sensitivity below this is within the loosest tolerance of a certificate. */
    private static final double WORTH_ADDING = 1.002;

    /** A table under the sentence that introduces it. */
    public record Section(String introduction, TextTable table) {}

    private AssessmentTables() {}

    public static List<Section> of(Assessment result) {
        return Stream.concat(standardErrors(result).stream(), additions(result).stream())
                .toList();
    }

    private static Optional<Section> standardErrors(Assessment result) {
        Assessment.Scored design = result.design();
        Assessment.Scored rival = result.rival();
        if (design.standardErrors().isEmpty()) {
            return Optional.empty();
        }
        Set<String> names = new LinkedHashSet<>(design.standardErrors().keySet());
        names.addAll(rival.standardErrors().keySet());
        TextTable table = TextTable.of("parameter", heading(design), heading(rival));
        names.forEach(name -> table.add(name, error(design, name), error(rival, name)));
        return Optional.of(new Section(
                "Standard errors to expect"
                        + (result.study().existing().isEmpty() ? "" : ", with the runs already made")
                        + (result.distribution().isPresent() ? " (medians over the prior):" : ":"),
                table));
    }

    private static String heading(Assessment.Scored scored) {
        return AssessmentText.label(scored.plan()) + " (n = " + scored.runs() + ")";
    }

    private static String error(Assessment.Scored scored, String parameter) {
        Double error = scored.standardErrors().get(parameter);
        return error == null ? "-" : Numbers.significant(error, 3);
    }

    private static Optional<Section> additions(Assessment result) {
        List<Peak> peaks = result.additions().stream()
                .filter(peak -> peak.value() > WORTH_ADDING)
                .toList();
        if (peaks.isEmpty()) {
            return Optional.empty();
        }
        String unit = result.study().unit().name();
        TextTable table = TextTable.of("settings", "worth, in average " + unit + "s");
        peaks.forEach(peak -> table.add(
                result.study().region().describe(peak.unit()),
                result.sensitivity().isPresent() ? Numbers.significant(peak.value(), 3) : "adds what is missing"));
        return Optional.of(new Section("Where one more " + unit + " would help most:", table));
    }
}
