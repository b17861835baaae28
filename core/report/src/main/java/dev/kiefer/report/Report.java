package dev.kiefer.report;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.AssessmentSweep;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.InstalledExtension;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Sweep;
import dev.kiefer.report.internal.page.AssessmentReport;
import dev.kiefer.report.internal.page.AssessmentSweepReport;
import dev.kiefer.report.internal.page.DesignReport;
import dev.kiefer.report.internal.page.FitReport;
import dev.kiefer.report.internal.page.NextReport;
import dev.kiefer.report.internal.page.Page;
import dev.kiefer.report.internal.page.SimulationReports;
import dev.kiefer.report.internal.page.SweepReport;
import dev.kiefer.report.internal.text.AssessmentSweepText;
import dev.kiefer.report.internal.text.AssessmentText;
import dev.kiefer.report.internal.text.DesignText;
import dev.kiefer.report.internal.text.FitText;
import dev.kiefer.report.internal.text.NextText;
import dev.kiefer.report.internal.text.PluginsText;
import dev.kiefer.report.internal.text.PredictionText;
import dev.kiefer.report.internal.text.SimulationText;
import dev.kiefer.report.internal.text.SizeText;
import dev.kiefer.report.internal.text.SweepText;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A result for people to read: the text that a command prints, and the page and plots that {@code --report} and
 * {@code --plots} save. The plots are drawn once, when the page or one of them is first asked for. Thread-safe.
 */
public final class Report {
    private final Supplier<String> text;
    private final Function<String, Page> builder;
    private final String command;
    private @Nullable Page page;

    private Report(Supplier<String> text, Function<String, Page> builder) {
        this(text, builder, "");
    }

    private Report(Supplier<String> text, Function<String, Page> builder, String command) {
        this.text = text;
        this.builder = builder;
        this.command = command;
    }

    public static Report of(DesignResult result) {
        return new Report(() -> DesignText.of(result), command -> DesignReport.of(result, command));
    }

    public static Report of(Assessment result) {
        return new Report(() -> AssessmentText.of(result), command -> AssessmentReport.of(result, command));
    }

    public static Report of(AssessmentSweep result) {
        return new Report(
                () -> new AssessmentSweepText(result).summary().text(),
                command -> AssessmentSweepReport.of(result, command));
    }

    public static Report of(Sweep result) {
        return new Report(() -> SweepText.of(result), command -> SweepReport.of(result, command));
    }

    public static Report of(FitResult result) {
        return new Report(() -> FitText.text(result), command -> FitReport.of(result, command));
    }

    public static Report of(PredictionResult result) {
        return new Report(() -> PredictionText.text(result), command -> FitReport.of(result, command));
    }

    public static Report of(NextResult result) {
        return new Report(() -> NextText.text(result), command -> NextReport.of(result, command));
    }

    public static Report of(SimulationResult result) {
        return new Report(() -> SimulationText.text(result), command -> SimulationReports.of(result, command));
    }

    public static Report of(SizeResult result) {
        return new Report(() -> SizeText.text(result), command -> SimulationReports.of(result, command));
    }

    /** An engine's extensions and their options, as text. */
    public static String listing(List<InstalledExtension> extensions) {
        return PluginsText.text(extensions);
    }

    /** This report, with the command or code that repeats the result shown at the end of its page. */
    public Report withCommand(String command) {
        return new Report(text, builder, command);
    }

    /** Plain text for a terminal. The result's warnings are not in it, so show those too. */
    public String text() {
        return text.get();
    }

    /** One page that holds the warnings and the plots, runs no script and needs no other file. */
    public String html() {
        return page().html();
    }

    /** The SVG of each plot by its name, in the page's order. */
    public Map<String, String> plots() {
        return page().plots();
    }

    private synchronized Page page() {
        if (page == null) {
            page = builder.apply(command);
        }
        return page;
    }
}
