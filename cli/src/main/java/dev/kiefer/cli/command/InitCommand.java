package dev.kiefer.cli.command;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiefer init}. */
@Command(
        name = "init",
        description = "Write a commented starter problem, or one of the examples.",
        footer = {"%nExamples:", "  kiefer init --out problem.yaml", "  kiefer init beetles > beetles.yaml"})
public final class InitCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "EXAMPLE", description = "The name of an example.")
    @Nullable
    String example;

    @Option(names = "--list", description = "List the examples.")
    boolean list;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write this file, and any table that it names, in place of printing.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Replace output files that exist.")
    boolean force;

    @Override
    public void run(Invocation invocation) {
        if (list) {
            invocation.print(String.join("\n", Examples.names()) + "\n");
            return;
        }
        String problem = example == null ? Examples.starter() : Examples.problem(example);
        List<String> tables = example == null ? List.of() : tablesNamedIn(problem);
        if (out == null) {
            invocation.print(problem);
            invocation.warn(tables.stream()
                    .map(table -> "This example needs the table " + table + ". Add --out FILE.yaml to get both.")
                    .toList());
            return;
        }
        if (force) {
            invocation.files().allowReplacing();
        }
        invocation.files().write(out, problem.getBytes(StandardCharsets.UTF_8));
        for (String table : tables) {
            invocation
                    .files()
                    .write(
                            out.resolveSibling(table),
                            Examples.file(table).orElseThrow().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static List<String> tablesNamedIn(String problem) {
        String withoutComments = problem.replaceAll("#.*", "");
        return Examples.files().stream()
                .filter(file -> withoutComments.contains(": " + file))
                .toList();
    }
}
