package dev.kiefer.report.internal.page;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.figure.PowerFigures;
import dev.kiefer.report.internal.text.DesignText;
import dev.kiefer.report.internal.text.SettingsTally;
import dev.kiefer.report.internal.text.SimulationText;
import dev.kiefer.report.internal.text.SizeText;
import dev.kiefer.report.internal.text.TextTable;
import java.util.List;
import java.util.stream.Stream;

/** The reports of simulate and size. */
public final class SimulationReports {
    private SimulationReports() {}

    public static Page of(SimulationResult result, String command) {
        Page report = new Page(result.study(), "How the design does in simulations")
                .answer(SimulationText.answer(result))
                .warnings(result.warnings())
                .heading("The design")
                .table(summary(result.study(), result.design()))
                .heading("What it can find")
                .draw(List.of(PowerFigures.of(result)));
        SimulationText.tables(result).forEach(report::table);
        SimulationText.notes(result).forEach(report::paragraph);
        Background.assumptions(report, result.study());
        Background.repetition(report, result.study(), command, result.seed());
        return report;
    }

    private static TextTable summary(Study study, Design design) {
        return study.unit().isChoiceSet() || design.size() * study.unit().size() > RunSheetSection.LONGEST_SUMMARY
                ? SettingsTally.of(study, design)
                : DesignText.table(study, design);
    }

    public static Page of(SizeResult result, String command) {
        DesignResult design = result.design();
        RunSheet sheet = design.runSheet();
        Page report = new Page(design.study(), "The size of the experiment")
                .answer(SizeText.answer(result))
                .warnings(Stream.concat(design.warnings().stream(), result.simulation().warnings().stream())
                        .distinct()
                        .toList());
        RunSheetSection.summary(report, design.study(), design.design(), sheet);
        report.paragraph(DesignText.certificate(design))
                .heading("How the size was found")
                .draw(List.of(PowerFigures.of(result)));
        SizeText.tables(result).forEach(report::table);
        SizeText.notes(result).forEach(report::paragraph);
        RunSheetSection.sheet(report, design.study(), design.design(), sheet);
        return DesignReport.end(report, design, command);
    }
}
