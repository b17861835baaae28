package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.cli.input.TableReader;
import dev.kiefer.cli.output.NextOutput;
import dev.kiefer.cli.output.Sheet;
import dev.kiefer.cli.report.AnalysisReports;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiefer next}. */
@Command(
        name = "next",
        description = "Choose the best next runs, given the results so far.",
        footer = {"%nExample:", "  kiefer next beetles.yaml runs.csv --runs 8 --out more.csv"})
public final class NextCommand implements Subcommand {
    @Mixin
    ProblemOptions input = new ProblemOptions();

    @Parameters(
            index = "1",
            paramLabel = "DATA",
            description = "The results so far; a table with only its header if there are none.")
    Path data = Path.of("");

    @Mixin
    DesignOptions design = new DesignOptions();

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Draws of the posterior to choose the runs for (default: 256).")
    @Nullable
    Integer draws;

    @Mixin
    AnalysisOptions level = new AnalysisOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Override
    public void run(Invocation invocation) {
        output.reserve(invocation);
        Analysis analysis = level.withDraws(draws);
        Problem problem = design.apply(input.read(invocation));
        Table results = invocation.table(data, problem);
        if (output.out != null) {
            requireNoResults(output.out, invocation.kiefer().study(problem));
        }
        Settings settings = work.settings(invocation);
        NextResult result = invocation.kiefer().next(problem, results, analysis, settings);
        DesignResult runs = result.design();
        invocation.warn(runs.warnings());
        Supplier<RunSheet> sheet = () -> DesignTables.of(runs.study()).sheet(runs.design(), runs.seed(), results);
        output.write(
                invocation,
                new OutputOptions.Forms(
                        () -> NextOutput.text(result),
                        () -> NextOutput.json(result),
                        () -> Sheet.of(sheet.get()),
                        command -> AnalysisReports.of(result, sheet.get(), command)));
    }

    /** Not even {@code --force} replaces a sheet that has been filled in. */
    private static void requireNoResults(Path file, Study study) {
        if (Files.isRegularFile(file) && holdsResults(file, study)) {
            throw new InputException(
                    InputException.Kind.FILE,
                    new Location(file.toString(), 0),
                    "this file holds results, which are never overwritten",
                    "Give --out another name.");
        }
    }

    private static boolean holdsResults(Path file, Study study) {
        try {
            Table sheet = TableReader.read(file, Set.copyOf(study.region().names()));
            return study.first().model().responseColumns().stream()
                    .flatMapToInt(name -> sheet.find(name).stream())
                    .anyMatch(
                            column -> IntStream.range(0, sheet.rows()).anyMatch(row -> !sheet.isMissing(row, column)));
        } catch (InputException notATable) {
            return false;
        }
    }
}
