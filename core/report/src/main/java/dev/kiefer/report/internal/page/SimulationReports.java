package dev.kiefer.report.internal.page;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.report.internal.figure.PowerFigures;
import dev.kiefer.report.internal.text.DesignText;
import dev.kiefer.report.internal.text.SimulationText;
import dev.kiefer.report.internal.text.SizeText;
import java.util.List;
import java.util.stream.Stream;

/** The reports of simulate and size. */
public final class SimulationReports {

    private SimulationReports() {}

    public static Page of(SimulationResult result, String command) {
        Page report = AnalysisReports.begin(
                        result.study(),
                        "How the design does in simulations",
                        SimulationText.summary(result),
                        result.warnings())
                .figures(List.of(PowerFigures.of(result)))
                .heading("The design")
                .table(DesignText.table(result.study(), result.design()));
        return AnalysisReports.end(report, result.study(), command, result.seed());
    }

    public static Page of(SizeResult result, String command) {
        DesignResult design = result.design();
        RunSheet sheet = design.runSheet();
        List<String> warnings = Stream.concat(design.warnings().stream(), result.simulation().warnings().stream())
                .distinct()
                .toList();
        Page report = AnalysisReports.begin(
                        design.study(), "The size of your experiment", SizeText.summary(result), warnings)
                .figures(List.of(PowerFigures.of(result)));
        RunSheetSection.add(report, design.study(), design.design(), sheet);
        return AnalysisReports.end(
                report.paragraph(DesignText.certificate(design)), design.study(), command, design.seed());
    }
}
