package dev.kiefer.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledPluginsTest {
    private static final String SERVICE = "META-INF/services/dev.kiefer.api.Plugin";

    private Path program;

    @BeforeEach
    void install(@TempDir Path temporary) throws IOException {
        Path lib = Files.createDirectory(temporary.resolve("my tools"));
        program = lib.resolve("kiefer-cli.jar");
        write(program, "kiefer-links.jar library.jar kiefer-api.jar kiefer-criteria.jar");
        write(lib.resolve("kiefer-links.jar"), "", SERVICE);
        write(lib.resolve("library.jar"), "", SERVICE, "library.properties");
        write(lib.resolve("kiefer-api.jar"), "");
        write(lib.resolve("kiefer-criteria.jar"), "", SERVICE);
    }

    @Test
    void findsThePluginsOfOurOwnJarsInOrder() throws IOException {
        assertThat(jarsWith(SERVICE, program.toString())).containsExactly("kiefer-links.jar", "kiefer-criteria.jar");
    }

    @Test
    void otherResourcesAreFoundInEveryJar() throws IOException {
        assertThat(jarsWith("library.properties", program.toString())).containsExactly("library.jar");
    }

    @Test
    void aClassPathThatTheUserMadeIsSearchedWhole() throws IOException {
        String mine = program.resolveSibling("library.jar").toString();
        assertThat(jarsWith(SERVICE, mine + File.pathSeparator + program)).contains("library.jar");
        assertThat(jarsWith(SERVICE, program + File.pathSeparator + mine)).contains("library.jar");
    }

    private List<String> jarsWith(String resource, String classPath) throws IOException {
        try (URLClassLoader whole =
                new URLClassLoader(new URL[] {program.toUri().toURL()}, null)) {
            return Collections.list(BundledPlugins.narrow(whole, classPath).getResources(resource)).stream()
                    .map(url -> url.getPath().replaceAll(".*/([^/]+\\.jar)!.*", "$1"))
                    .toList();
        }
    }

    private static void write(Path file, String classPath, String... entries) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (String entry : entries) {
                jar.putNextEntry(new JarEntry(entry));
            }
        }
    }
}
