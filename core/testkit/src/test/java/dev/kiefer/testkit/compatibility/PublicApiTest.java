package dev.kiefer.testkit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Plugin;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.testkit.LinkContract;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the public API of the api, engine and testkit modules to {@code core/api-baseline.txt}, with japicmp. */
class PublicApiTest {
    private static final Path BASELINE = Path.of("..", "api-baseline.txt");

    @TempDir
    Path folder;

    @Test
    void staysCompatibleWithTheBaseline() throws Exception {
        if (Boolean.getBoolean("kiefer.refreshBaseline")) {
            Files.writeString(BASELINE, String.join("\n", current()) + "\n");
        }
        List<String> baseline = Files.readAllLines(BASELINE);
        assertThat(baseline).isNotEmpty();
        assertThat(incompatibilities(baseline, current()))
                .as("changes that break users or plugins; if they are meant, run .ci/refresh-api-baseline")
                .isEmpty();
    }

    @Test
    void acceptsAdditionsAndNoticesWhatWouldBreakUsersOrPlugins() throws Exception {
        List<String> api = current();
        assertThat(api).noneMatch(line -> line.contains(".internal.") || line.contains("/internal/"));
        assertThat(incompatibilities(without(api, " withThreads "), api)).isEmpty();
        assertThat(incompatibilities(without(api, " logSlope "), api))
                .as("a new default method")
                .isEmpty();
        assertThat(incompatibilities(api, without(api, " withThreads "))).contains("REMOVED METHOD", "withThreads");
        assertThat(incompatibilities(without(api, " apiVersion "), api))
                .as("a new abstract method")
                .contains("apiVersion");
        assertThat(incompatibilities(
                        api,
                        api.stream()
                                .map(line -> line.replace("withSeed - (J)", "withSeed - (I)"))
                                .toList()))
                .contains("withSeed");
    }

    private static List<String> without(List<String> listing, String member) {
        return listing.stream().filter(line -> !line.contains(member)).toList();
    }

    private static List<String> current() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Class<?> member : List.of(Plugin.class, Kiefer.class, LinkContract.class)) {
            lines.addAll(ApiListing.of(Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI())));
        }
        return lines;
    }

    /** japicmp's report of the changes that break sources or binaries; empty if there are none. */
    private String incompatibilities(List<String> before, List<String> after) throws Exception {
        JarArchiveComparatorOptions comparison = new JarArchiveComparatorOptions();
        comparison.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        comparison.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        JApiCmpArchive old = archive(before);
        JApiCmpArchive changed = archive(after);
        comparison.setOldClassPath(List.of(old.getFile().orElseThrow().getPath()));
        comparison.setNewClassPath(List.of(changed.getFile().orElseThrow().getPath()));
        List<JApiClass> broken = new JarArchiveComparator(comparison)
                .compare(old, changed).stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .collect(Collectors.toCollection(ArrayList::new));
        Options report = Options.newDefault();
        report.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
    }

    private JApiCmpArchive archive(List<String> listing) throws Exception {
        return new JApiCmpArchive(
                ApiListing.toJar(listing, Files.createTempFile(folder, "api", ".jar"))
                        .toFile(),
                "1");
    }
}
