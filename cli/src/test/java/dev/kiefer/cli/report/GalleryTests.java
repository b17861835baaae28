package dev.kiefer.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the command for each of the paper's figures, as the manual gives it. */
class GalleryTests {
    private static final Path ROOT = Path.of("..");

    static Stream<Arguments> gallery() throws IOException {
        return Pattern.compile("\\| `kiefer ([^`]+)` \\| `([a-z-]+\\.svg)` \\|")
                .matcher(Files.readString(ROOT.resolve("docs/reports.md")))
                .results()
                .map(row -> Arguments.of(row.group(1), row.group(2)));
    }

    @ParameterizedTest
    @MethodSource("gallery")
    void theCommandDrawsItsFigure(String command, String figure, @TempDir Path folder) {
        Stream<String> arguments = Pattern.compile(" ")
                .splitAsStream(command)
                .map(word -> word.startsWith("docs/") ? ROOT.resolve(word).toString() : word);
        Run run = Run.of(Stream.concat(arguments, Stream.of("--plots", folder.toString()))
                .toArray());

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve(figure))
                .content()
                .startsWith("<svg")
                .containsAnyOf("<circle", "stroke=\"rgb(0,114,178)\"")
                .hasSizeLessThan(150_000);
    }
}
