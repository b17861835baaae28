package dev.kiefer.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputFilesTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    private final OutputFiles files = new OutputFiles();

    @Test
    void replacingKeepsLinksAndPermissionsAndLeavesNoDraft() throws IOException {
        Path real = Files.writeString(folder.resolve("real.csv"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real);
        files.allowReplacing();
        files.write(link, NEW);
        assertThat(real).hasContent("old");
        files.commit();
        assertThat(real).hasContent("new");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real.csv", "link.csv");
    }

    @Test
    void ifOneFileFailsNoneIsWritten() throws IOException {
        Path old = Files.writeString(folder.resolve("runs.csv"), "old");
        files.allowReplacing();
        files.write(old, NEW);
        files.reserveFolder(folder.resolve("plots"));
        files.write(folder.resolve("plots/fresh.svg"), NEW);
        // No file system takes this name, which shows only once the other two are in place.
        files.write(folder.resolve("x".repeat(300) + ".html"), NEW);
        assertThatThrownBy(files::commit)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no file was changed");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("runs.csv");
    }

    @Test
    void aWriteClearsWhatWasAbandonedLongAgoAndNothingElse() throws IOException {
        long now = System.currentTimeMillis();
        String recent = Drafts.stem(now - 60_000) + ".new";
        String abandoned = Drafts.stem(now - 7_200_000);
        for (String name : List.of(recent, abandoned + ".new", abandoned + ".old", ".kiefer-notes.old")) {
            Files.writeString(folder.resolve(name), "half");
        }
        files.write(folder.resolve("runs.csv"), NEW);
        files.commit();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("runs.csv", recent, ".kiefer-notes.old");
    }

    @Test
    void aFileThatAppearsDuringTheWorkIsNotReplaced() throws IOException {
        Path file = folder.resolve("runs.csv");
        files.write(file, NEW);
        Files.writeString(file, "theirs");
        assertThatThrownBy(files::commit).hasMessageContaining("--force");
        assertThat(file).hasContent("theirs");
    }

    @Test
    void anInputIsNeverReplacedUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("data.csv"), "results");
        files.allowReplacing();
        files.reserve(Files.createSymbolicLink(folder.resolve("other.csv"), input));
        assertThatThrownBy(() -> files.protect(input)).hasMessageContaining("never replaced");
    }
}
