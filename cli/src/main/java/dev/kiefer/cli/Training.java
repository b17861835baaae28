package dev.kiefer.cli;

import dev.kiefer.cli.console.Console;
import dev.kiefer.cli.console.Interruption;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs small typical jobs, so that the launcher can list the classes they load and archive them for a quick start. */
public final class Training {
    private static final String SURFACE = """
            constants: {slope: 1}
            factors:
              x: {range: [-1, 1]}
              z: {range: [-1, 1], grid: 5}
              kind: {categories: [a, b]}
            constraints: [x + z <= 1.5]
            model:
              family: poisson
              formula: y ~ x*z + I(x^2) + kind
              parameters: [1, slope, 0.5, -0.5, 0.2, 0.1]
            """;
    private static final String UNCERTAIN = """
            factors:
              dose: {range: [0, 10], step: 1}
            model:
              family: binomial
              formula: responded/tested ~ dose
              parameters: {(Intercept): -3, dose: {uniform: [0.6, 0.7]}}
            """;
    private static final String DATA = "dose,responded,tested\n2,1,10\n5,4,10\n8,9,10\n";

    /** Each word that starts with @ is a file in the folder. */
    private static final List<String> JOBS = List.of(
            "init --out @starter.yaml",
            "init beetles --out @beetles.yaml",
            "design @beetles.yaml --runs 24 --out @runs.csv",
            "design @beetles.yaml --runs 12 --out @runs.csv --force",
            "design @starter.yaml --json --runs 5",
            "design @surface.yaml --set slope=2 --time-limit 1s",
            "design @surface.yaml --runs 7 --json --time-limit 200ms",
            "design @uncertain.yaml --runs 4 --time-limit 200ms",
            "design @uncertain.yaml --json --time-limit 200ms",
            "assess @beetles.yaml @runs.csv",
            "fit @starter.yaml @data.csv",
            "next @starter.yaml @data.csv --runs 2",
            "simulate @beetles.yaml @runs.csv --simulations 20");

    private Training() {}

    /** The one argument is an empty folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Main.configureLibraries();
        Interruption.onShutdown().exit(failures(Path.of(arguments[0])).isEmpty() ? Cli.RESULT : Cli.OUR_FAULT);
    }

    /** Runs every job, and gives those that failed. */
    static List<String> failures(Path folder) throws IOException {
        Files.writeString(folder.resolve("surface.yaml"), SURFACE);
        Files.writeString(folder.resolve("uncertain.yaml"), UNCERTAIN);
        Files.writeString(folder.resolve("data.csv"), DATA);
        List<String> failures = new ArrayList<>();
        for (String job : JOBS) {
            String[] words = job.split(" ", -1);
            Arrays.setAll(
                    words,
                    i -> words[i].startsWith("@")
                            ? folder.resolve(words[i].substring(1)).toString()
                            : words[i]);
            Console silent = Console.redirected(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
            if (new Cli(silent, new Interruption()).run(words) != Cli.RESULT) {
                failures.add(job);
            }
        }
        return failures;
    }
}
