package dev.kiefer.cli.command;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ResultFile;
import dev.kiefer.formats.TableFiles;
import dev.kiefer.report.Report;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code kiefer predict}. */
@Command(
        name = "predict",
        description = "Predict the mean from results, at given settings or the best one.",
        footer = {
            "%nExamples:",
            "  kiefer predict beetles.yaml runs.csv --at dose=1.8",
            "  kiefer predict beetles.yaml runs.csv --at settings.csv --out means.csv",
            "  kiefer predict beetles.yaml runs.csv --best max"
        })
public final class PredictCommand extends FittingCommand {

    @Option(
            names = "--at",
            paramLabel = "TABLE",
            description = "A table of the settings to predict at, or one setting such as heat=180,time=30.")
    @Nullable
    String settings;

    @Option(
            names = "--best",
            paramLabel = "max|min",
            description = "Find the setting in the region with the highest or lowest mean; --at may hold some factors.")
    @Nullable
    String best;

    @Override
    Forms solve(Problem problem, Invocation invocation) {
        Analysis analysis = level.analysis();
        PredictionResult result;
        if (settings != null && best == null) {
            Table at = settings(settings, problem, invocation);
            result = invocation.kiefer().predict(problem, results(problem, invocation), at, analysis);
        } else if (best != null) {
            PredictionResult.Extreme extreme = extreme(best);
            Table data = results(problem, invocation);
            result = invocation
                    .kiefer()
                    .predict(
                            settings == null ? problem : holding(problem, settings(settings, problem, invocation)),
                            data,
                            extreme,
                            analysis,
                            work.settings(invocation));
        } else {
            throw Flags.invalid(
                    "predict",
                    "no settings are given to predict at",
                    "Give --at, with a table or a setting such as dose=5, or --best max or --best min.");
        }
        invocation.warn(result.warnings());
        return new Forms(ResultFile.of(result), Report.of(result));
    }

    /** The problem with a constraint that holds each factor of a table's one row. */
    private static Problem holding(Problem problem, Table held) {
        if (held.rows() != 1) {
            throw Flags.invalid(
                    "--at",
                    "with --best it has " + held.rows() + " rows",
                    "Give one setting of the factors to hold, as in resin=filled.");
        }
        List<Node> constraints = new ArrayList<>(problem.node()
                .find("constraints")
                .map(node -> node.isList() ? node.items() : node.toString().isBlank() ? List.<Node>of() : List.of(node))
                .orElse(List.of()));
        for (int column = 0; column < held.columns().size(); column++) {
            String name = held.columns().get(column);
            boolean hasCategories = problem.node()
                    .find("factors")
                    .flatMap(factors -> factors.find(name))
                    .flatMap(factor -> factor.find("categories"))
                    .isPresent();
            String value = hasCategories ? '"' + held.text(0, column) + '"' : held.text(0, column);
            constraints.add(Node.of("`" + name + "` == " + value).at(new Location("--at", 0)));
        }
        return problem.with("constraints", Node.of(constraints));
    }

    private static PredictionResult.Extreme extreme(String word) {
        Node given = Node.of(word.toLowerCase(Locale.ROOT)).at(new Location("--best", 0));
        return given.indexIn(List.of("max", "min"), "extreme") == 0
                ? PredictionResult.Extreme.MAX
                : PredictionResult.Extreme.MIN;
    }

    /** A file of the name comes first. Otherwise NAME=VALUE pairs make a table of one row. */
    private static Table settings(String given, Problem problem, Invocation invocation) {
        if (!given.contains("=") || new File(given).exists()) {
            return invocation.table(Path.of(given), problem);
        }
        List<String[]> pairs = Arrays.stream(given.split(",", -1))
                .map(pair -> pair.split("=", 2))
                .toList();
        if (pairs.stream().anyMatch(pair -> pair.length < 2 || pair[0].isBlank() || pair[1].isBlank())) {
            throw Flags.invalid(
                    "--at",
                    "'" + given + "' is neither a file nor one setting",
                    "Write a value for each factor, with a point for decimals, as in heat=180.5,time=30. For several settings, give a table.");
        }
        String text = IntStream.of(0, 1)
                .mapToObj(side -> pairs.stream()
                        .map(pair -> '"' + pair[side].strip().replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
        return TableFiles.parse("--at", text, problem);
    }
}
