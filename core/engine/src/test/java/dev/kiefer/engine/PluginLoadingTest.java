package dev.kiefer.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginLoadingTest {
    private static final String SOURCE = """
            import dev.kiefer.api.*;
            import java.util.List;
            public class Jars {
                public static class Good implements Plugin {
                    public int apiVersion() { return API_VERSION; }
                    public List<Extension<?>> extensions() { return List.of(Extension.of(String.class, "good", "", options -> "")); }
                }
                public static class Future extends Good { public int apiVersion() { return API_VERSION + 1; } }
                public static class Throwing extends Good { public Throwing() { throw new IllegalStateException("no licence"); } }
                public static class Needy extends Good { public List<Extension<?>> extensions() { return Library.none(); } }
                public static class Library { public static List<Extension<?>> none() { return List.of(); } }
            }
            """;

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    @Test
    void theClassPathCanBeLeftOut() throws Exception {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Plugin.class.getName()), "Jars$Good\n");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL(), classes.toUri().toURL()},
                getClass().getClassLoader())) {
            assertThat(Kiefer.builder().classLoader(loader).build().extensions())
                    .extracting(InstalledExtension::name)
                    .contains("good");
            assertThat(Kiefer.builder()
                            .classLoader(loader)
                            .withoutClassPath()
                            .build()
                            .extensions())
                    .isEmpty();
        }
    }

    @BeforeAll
    static void compile() throws Exception {
        Path source = Files.writeString(classes.resolve("Jars.java"), SOURCE);
        String api = Path.of(Plugin.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", api, source.toString()))
                .isZero();
    }

    /** A jar whose service file, if it has one, names the given class. */
    private Path jar(String name, Optional<String> service, String... members) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest)) {
            if (service.isPresent()) {
                out.putNextEntry(new JarEntry("META-INF/services/dev.kiefer.api.Plugin"));
                out.write(("Jars$" + service.get()).getBytes(StandardCharsets.UTF_8));
            }
            for (String member : members) {
                out.putNextEntry(new JarEntry("Jars$" + member + ".class"));
                Files.copy(classes.resolve("Jars$" + member + ".class"), out);
            }
        }
        return folder.resolve(name);
    }

    private Path plugin(String name, String service) throws IOException {
        return jar(
                name,
                Optional.of(service),
                Stream.of("Good", service).distinct().toArray(String[]::new));
    }

    @Test
    void brokenJarsAreNamedAndTheOthersLoad() throws IOException {
        List<Path> jars = List.of(
                plugin("a future.jar", "Future"),
                jar("b-absent.jar", Optional.of("Absent")),
                plugin("c-throwing.jar", "Throwing"),
                plugin("d-needy.jar", "Needy"),
                plugin("e-good.jar", "Good"));
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        try (URLClassLoader classPath = new URLClassLoader(urls.toArray(URL[]::new))) {
            for (Kiefer kiefer : List.of(
                    Kiefer.builder().pluginFolder(folder).build(),
                    Kiefer.builder().classLoader(classPath).build())) {
                assertThat(kiefer.extensions())
                        .extracting(InstalledExtension::name)
                        .containsExactly("good");
                assertThat(kiefer.warnings())
                        .satisfiesExactly(
                                warning -> assertThat(warning).contains("a future.jar", "version 2"),
                                warning -> assertThat(warning).contains("b-absent.jar", "Absent"),
                                warning -> assertThat(warning).contains("c-throwing.jar", "no licence"),
                                warning -> assertThat(warning).contains("d-needy.jar", "Library"));
            }
        }
    }

    @Test
    void aFolderMayHoldLibrariesAndRubbish() throws IOException {
        plugin("needy.jar", "Needy");
        plugin("good.jar", "Good");
        jar("library.jar", Optional.empty(), "Library");
        Files.writeString(folder.resolve("cut.jar"), "PK");
        Kiefer kiefer = Kiefer.builder()
                .pluginFolder(folder)
                .pluginFolder(folder.resolve("."))
                .build();
        assertThat(kiefer.warnings()).singleElement().asString().contains("cut.jar", "not a readable jar");
        assertThat(kiefer.extensions()).extracting(InstalledExtension::jar).containsExactly("good.jar");
    }

    @Test
    void oneNameInTwoJarsNamesBoth() throws IOException {
        Files.copy(plugin("first.jar", "Good"), folder.resolve("second.jar"));
        assertThatThrownBy(() -> Kiefer.builder().pluginFolder(folder).build())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("first.jar", "second.jar", "'good'");
    }

    @Test
    void anEmptyFolderIsAWarningAndAMissingOneAnError() {
        assertThat(Kiefer.builder().pluginFolder(folder).build().warnings())
                .singleElement()
                .asString()
                .contains("No plugin was found");
        assertThatThrownBy(() ->
                        Kiefer.builder().pluginFolder(folder.resolve("absent")).build())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("absent", "does not exist");
    }

    @Test
    void anInstanceReachesAnEngineInTheCallersInjector() {
        Plugin instance = new Plugin() {
            @Override
            public int apiVersion() {
                return API_VERSION;
            }

            @Override
            public List<Extension<?>> extensions() {
                return List.of(Extension.of(String.class, "mine", "a word", options -> "mine"));
            }
        };
        Injector injector =
                Guice.createInjector(Kiefer.builder().plugin(instance).module(), Binder::requireExplicitBindings);
        assertThat(injector.getInstance(Kiefer.class)).isSameAs(injector.getInstance(Kiefer.class));
        assertThat(injector.getInstance(Kiefer.class).extensions())
                .extracting(InstalledExtension::name)
                .containsExactly("mine");
        assertThat(Guice.createInjector(new KieferModule())
                        .getInstance(Kiefer.class)
                        .extensions())
                .isEmpty();
    }
}
