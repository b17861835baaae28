package dev.kiefer.cli.command;

import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.formats.ResultFile;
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

    @Option(names = "--out", paramLabel = "FILE", description = "Write this file in place of printing.")
    @Nullable
    Path out;

    @Option(names = "--json", description = "Give it as JSON, which has no comments; so does --out FILE.json.")
    boolean json;

    @Override
    public void run(Invocation invocation) {
        String kind = out == null ? "" : OutputOptions.extension(out);
        if (List.of("csv", "tsv", "xls", "xlsx").contains(kind)) {
            throw Flags.invalid("--out", "a problem is not a table", "End its name with .yaml or .json.");
        }
        boolean asJson = json || kind.equals("json");
        String text;
        if (list) {
            text = asJson
                    ? ProblemFiles.json(ProblemFiles.parseValue(
                            "examples", "{format: " + ResultFile.FORMAT + ", examples: " + Examples.names() + "}"))
                    : String.join("\n", Examples.names()) + "\n";
        } else {
            String yaml = example == null ? Examples.starter() : Examples.problem(example);
            text = asJson ? ProblemFiles.json(ProblemFiles.parseValue("example", yaml)) : yaml;
        }
        if (out == null) {
            invocation.print(text);
        } else {
            invocation.files().write(out, text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
