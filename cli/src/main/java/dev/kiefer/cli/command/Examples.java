package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The starter problem and the manual's examples, which are packed into the jar. */
final class Examples {
    private static final String FOLDER = "/dev/kiefer/cli/command/examples/";
    private static final String SUFFIX = ".yaml";

    private Examples() {}

    static String starter() {
        return read("starter.yaml").orElseThrow();
    }

    static String problem(String example) {
        String name = example.endsWith(SUFFIX) ? example.substring(0, example.length() - SUFFIX.length()) : example;
        Optional<String> text = name.matches("\\w[\\w.-]*") ? read(FOLDER + name + SUFFIX) : Optional.empty();
        return text.orElseThrow(() -> InputException.unknown(Location.NOWHERE, "example", name, names()));
    }

    /** In alphabetical order. */
    static List<String> names() {
        return files().stream()
                .filter(file -> file.endsWith(SUFFIX))
                .map(file -> file.substring(0, file.length() - SUFFIX.length()))
                .sorted()
                .toList();
    }

    private static List<String> files() {
        URL code = Examples.class.getProtectionDomain().getCodeSource().getLocation();
        String folder = FOLDER.substring(1);
        try {
            Path place = Path.of(code.toURI());
            if (Files.isDirectory(place)) {
                try (Stream<Path> files = Files.list(place.resolve(folder))) {
                    return files.map(file -> file.getFileName().toString()).toList();
                }
            }
            try (ZipFile jar = new ZipFile(place.toFile())) {
                return jar.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
                        .map(name -> name.substring(folder.length()))
                        .toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<String> read(String resource) {
        try (InputStream stream = Examples.class.getResourceAsStream(resource)) {
            return stream == null
                    ? Optional.empty()
                    : Optional.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
