package org.example.report;

import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.formats.TableFiles;
import dev.kiefer.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fits the results of an assay, and writes the estimates as JSON and as a report. */
public final class ReportAssay {
    private ReportAssay() {}

    public static void main(String[] arguments) throws IOException {
        Problem problem = ProblemFiles.read(Path.of("assay.yaml"));
        FitResult fit = Kiefer.create().fit(problem, TableFiles.read(Path.of("results.csv"), problem));
        Files.writeString(Path.of("fit.json"), ResultFile.of(fit).json());
        Files.writeString(Path.of("fit.html"), Report.of(fit).html());
    }
}
