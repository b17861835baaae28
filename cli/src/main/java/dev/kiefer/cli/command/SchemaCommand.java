package dev.kiefer.cli.command;

import dev.kiefer.formats.ProblemFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code kiefer schema}. */
@Command(
        name = "schema",
        description = "Print a JSON Schema of problem files, which gives editors completion.",
        footer = {"%nExample:", "  kiefer schema --out kiefer.schema.json"})
public final class SchemaCommand implements Subcommand {
    @Option(names = "--out", paramLabel = "FILE", description = "Write this file in place of printing.")
    @Nullable
    Path out;

    @Override
    public void run(Invocation invocation) {
        String schema = ProblemFiles.schema(invocation.kiefer().extensions());
        if (out == null) {
            invocation.print(schema);
        } else {
            invocation.files().write(out, schema.getBytes(StandardCharsets.UTF_8));
        }
    }
}
