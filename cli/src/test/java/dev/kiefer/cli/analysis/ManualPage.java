package dev.kiefer.cli.analysis;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A page of the manual whose commands are run in a folder, as its reader would run them. */
record ManualPage(Path file, Path folder) {

    /** A line that stands for any output that the page leaves out. */
    private static final String CUT = "...\n";

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    List<String> blocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(file))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** A block is a command after its prompt, and then standard output and standard error as a terminal mixes them. */
    void printsWhatIsShown(String block) {
        Run run = Run.of(WORD.matcher(block.lines().findFirst().orElseThrow())
                        .results()
                        .skip(2)
                        .map(word -> word.group(word.group(1) == null ? 0 : 1))
                        .map(word -> word.matches("[\\w-]+\\.[a-z]+") ? folder.resolve(word) : word)
                        .toArray())
                .succeeded();
        Map<Boolean, String> byStream = block.lines()
                .skip(1)
                .map(line -> line + "\n")
                .collect(partitioningBy(line -> line.startsWith("Warning: ") || line.startsWith("Wrote "), joining()));
        assertThat(run.err().replace(folder + folder.getFileSystem().getSeparator(), ""))
                .isEqualTo(byStream.get(true));
        String shown = byStream.getOrDefault(false, "");
        assertThat(run.out())
                .as("the output that the page shows as%n%s", shown)
                .matches(Arrays.stream(shown.split("(?m)^" + Pattern.quote(CUT), -1))
                        .map(Pattern::quote)
                        .collect(joining("(?s:.+)")));
    }
}
