package dev.kiefer.cli.command;

import dev.kiefer.engine.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file, which is a command's first parameter, and {@code --set}. */
final class ProblemOptions {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem file, in YAML or JSON.")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give one of the problem's constants another value.")
    List<String> constants = new ArrayList<>();

    Problem read(Invocation invocation) {
        Problem problem = invocation.problem(file);
        for (String setting : constants) {
            String[] parts = setting.split("=", 2);
            double value = parts.length < 2 ? Double.NaN : Flags.number(parts[1]);
            if (!Double.isFinite(value)) {
                throw Flags.invalid(
                        "--set",
                        "'" + setting + "' does not give a number to a name",
                        "Write it as in --set gamma=1.5.");
            }
            problem = problem.withConstant(parts[0].strip(), value);
        }
        return problem;
    }
}
