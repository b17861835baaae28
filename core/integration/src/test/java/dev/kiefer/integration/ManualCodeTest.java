package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Plugin;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Plan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the code in the manual's pages on problem files, plugins and embedding. */
class ManualCodeTest {
    private static final Path DOCS = Path.of("..", "..", "docs");
    private static final Path STANDARD_DESIGN = DOCS.resolve("extending/standard-design.md");
    private static final Pattern TYPE = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");

    @TempDir
    Path classes;

    static List<Path> guides() throws IOException {
        try (Stream<Path> pages = Files.list(DOCS.resolve("extending"))) {
            return pages.filter(page -> !page.equals(STANDARD_DESIGN)).sorted().toList();
        }
    }

    /** A guide's first block of Java is a plugin, its problem uses that plugin, and its other classes are contract tests. */
    @ParameterizedTest
    @MethodSource("guides")
    void guideGivesAPluginThatWorksAndPassesItsContract(Path guide) throws Exception {
        withPlugin(guide, (names, loader) -> {
            DesignResult result =
                    Kiefer.create().design(Problems.of(blocks(guide, "yaml").get(0)));
            assertThat(result.plugins()).containsValue(names.get(0));
            assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(0.9);
            assertThat(names).hasSizeGreaterThan(1);
            for (String test : names.subList(1, names.size())) {
                runTests(loader.loadClass(test));
            }
        });
    }

    private interface Check {
        void run(List<String> names, ClassLoader loader) throws Exception;
    }

    private void withPlugin(Path guide, Check check) throws Exception {
        List<String> names = compile(guide);
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(Plugin.class.getName()),
                names.get(0));
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            check.run(names, loader);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fittable.md | (time < END ? logMean : 0) | logMean | the score of parameter",
                "certifier.md | Math.log(highest) | -0.01 | the bounds"
            })
    void aGuidesContractCatchesAMistake(String page, String right, String wrong, String complaint) throws Exception {
        String text = Files.readString(DOCS.resolve("extending").resolve(page));
        Path mistaken = Files.writeString(classes.resolve(page), text.replace(right, wrong));

        assertThatThrownBy(() -> withPlugin(mistaken, (names, loader) -> runTests(loader.loadClass(names.get(1)))))
                .rootCause()
                .hasMessageContaining(complaint);
    }

    @Test
    void theGuideToStandardDesignsGivesOneThatCanBeAssessed() throws Exception {
        String name = compile(STANDARD_DESIGN).get(0);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Kiefer kiefer = Kiefer.builder()
                    .plugin((Plugin) loader.loadClass(name).getConstructor().newInstance())
                    .build();
            Plan plan = kiefer.plan("one-at-a-time").orElseThrow();
            Assessment assessment =
                    kiefer.assess(Problems.of(blocks(STANDARD_DESIGN, "yaml").get(0)), Comparison.of(plan));
            // The determinant of X is 2³ for four runs, against 16 for a half fraction.
            assertThat(assessment.efficiency()).isCloseTo(Math.sqrt(0.5), within(1e-6));
        }
    }

    @Test
    void embeddingProgramsPrintWhatThePageShowsAndNothingElse() throws Exception {
        Path page = DOCS.resolve("embedding.md");
        List<String> printed = new ArrayList<>();
        PrintStream out = System.out;
        PrintStream err = System.err;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            for (String program : compile(page)) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
                System.setErr(System.out);
                loader.loadClass(program).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
                printed.add(bytes.toString(StandardCharsets.UTF_8).replace("\r", ""));
            }
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed).isNotEmpty().isEqualTo(blocks(page, "text"));
    }

    @Test
    void problemsOnTheReferencePageHaveDesigns() throws IOException {
        assertThat(blocks(DOCS.resolve("problem-file.md"), "yaml"))
                .isNotEmpty()
                .allSatisfy(yaml -> assertThat(Problems.KIEFER
                                .design(Problems.of(yaml))
                                .certificate()
                                .efficiencyAtLeast())
                        .isGreaterThan(0.9));
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page).replace("\r", ""))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Compiles each block of Java as a file, and returns the names of the top-level classes. */
    private List<String> compile(Path page) throws IOException {
        List<String> names = new ArrayList<>();
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
        for (String block : blocks(page, "java")) {
            List<String> declared =
                    TYPE.matcher(block).results().map(type -> type.group(1)).toList();
            arguments.add(Files.writeString(classes.resolve(declared.get(0) + ".java"), block)
                    .toString());
            names.addAll(declared);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        return names;
    }

    private static void runTests(Class<?> contract) throws ReflectiveOperationException {
        Constructor<?> constructor = contract.getDeclaredConstructor();
        constructor.setAccessible(true);
        List<Method> tests = Arrays.stream(contract.getMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .toList();
        assertThat(tests).isNotEmpty();
        for (Method test : tests) {
            test.invoke(constructor.newInstance());
        }
    }
}
