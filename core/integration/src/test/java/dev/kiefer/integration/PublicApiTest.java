package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Plugin;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.report.Report;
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
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the public API of every module but the command line to {@code core/api-baseline.txt}, with japicmp. */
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

        assertThat(incompatibilities(without(api, " withThreads "), api)).isEmpty();
        assertThat(incompatibilities(without(api, " logSlope "), api))
                .as("a new default method")
                .isEmpty();
        assertThat(incompatibilities(without(api, " efficiencyAtLeast "), api))
                .as("a new part of a result")
                .isEmpty();
        assertThat(incompatibilities(api, without(api, " efficiencyAtLeast ")))
                .contains("REMOVED METHOD", "efficiencyAtLeast");
        assertThat(incompatibilities(api, without(api, " interceptDeviation ")))
                .as("a break in a plugin module")
                .contains("REMOVED METHOD", "interceptDeviation");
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

    @Test
    void coversEveryModuleOfTheBom() throws Exception {
        String api = String.join("\n", current());
        assertThat(Pattern.compile("<artifactId>kiefer-(?!bom|parent|cli)(\\w+)<")
                        .matcher(Files.readString(BASELINE.resolveSibling("bom/pom.xml")))
                        .results())
                .hasSizeGreaterThan(9)
                .allSatisfy(module -> assertThat(api).contains(" dev.kiefer." + module.group(1) + "."));
    }

    /** Guice's module is the one type of another library that users are promised. */
    @Test
    void exposesNoInternalTypeAndNoOtherLibrary() throws Exception {
        assertThat(current())
                .noneMatch(line -> line.contains(".internal.") || line.contains("/internal/"))
                .filteredOn(line ->
                        Pattern.compile("[L, ](org|com)[./]").matcher(line).find())
                .allMatch(line -> line.contains("KieferModule") || line.contains("com/google/inject/Binder"));
    }

    private static List<String> without(List<String> listing, String member) {
        return listing.stream().filter(line -> !line.contains(member)).toList();
    }

    private static List<String> current() throws Exception {
        List<String> lines = new ArrayList<>();
        List<Class<?>> members = new ArrayList<>(
                List.of(Plugin.class, Kiefer.class, ProblemFiles.class, Report.class, LinkContract.class));
        ServiceLoader.load(Plugin.class).stream()
                .map(ServiceLoader.Provider::type)
                .sorted(Comparator.comparing(Class::getName))
                .forEach(members::add);
        for (Class<?> member : members) {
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
