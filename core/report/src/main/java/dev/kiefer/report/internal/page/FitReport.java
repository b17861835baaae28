package dev.kiefer.report.internal.page;

import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.report.internal.figure.FitFigures;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.text.FitText;
import dev.kiefer.report.internal.text.PredictionText;
import dev.kiefer.report.internal.text.Section;
import java.util.List;

/** The reports of a fit, and of the predictions from one. */
public final class FitReport {

    private FitReport() {}

    public static Page of(FitResult fit, String command) {
        Page report = new Page(fit.study(), "The fitted model")
                .answer(FitText.finding(fit))
                .warnings(fit.warnings());
        return body(report, fit, command);
    }

    public static Page of(PredictionResult result, String command) {
        Page report = new Page(result.fit().study(), "Predictions")
                .answer(List.of(PredictionText.finding(result)))
                .warnings(result.warnings());
        return body(add(report, PredictionText.table(result)), result.fit(), command);
    }

    private static Page body(Page report, FitResult fit, String command) {
        List<Figure> figures =
                FitFigures.of(fit).stream().filter(figure -> !figure.isEmpty()).toList();
        int main = Math.min(1, figures.size());
        report.draw(figures.subList(0, main));
        FitText.sections(fit).forEach(section -> add(report, section));
        report.figures(figures.subList(main, figures.size()));
        for (FitResult own : fit.models().isEmpty() ? List.of(fit) : fit.models()) {
            report.heading(
                            fit.models().isEmpty()
                                    ? "The model"
                                    : "The model: " + own.study().first().name())
                    .facts(own.model().description());
        }
        Background.repetition(report, fit.study(), command, 1);
        return report;
    }

    private static Page add(Page report, Section section) {
        report.heading(section.heading());
        section.body().opening().forEach(report::paragraph);
        return AnalysisReports.rest(report, section.body());
    }
}
