package dev.kiefer.cli.command;

import dev.kiefer.cli.output.ProblemSchema;
import picocli.CommandLine.Command;

/** {@code kiefer schema}. */
@Command(
        name = "schema",
        description = "Print a JSON Schema of problem files, which gives editors completion.",
        footer = {"%nExample:", "  kiefer schema > kiefer.schema.json"})
public final class SchemaCommand implements Subcommand {
    @Override
    public void run(Invocation invocation) {
        invocation.print(
                new ProblemSchema(invocation.kiefer().extensions()).json().text());
    }
}
