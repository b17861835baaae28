package dev.kiefer.engine.internal.plugin;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A folder of jars. Those with a service file are plugins, and the rest are libraries that the plugins may use. */
final class PluginFolder {
    private final Path folder;
    private final Consumer<String> warnings;

    record Jar(String name, ClassLoader loader, URL serviceFile) {}

    PluginFolder(Path folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    List<Jar> pluginJars(ClassLoader parent) {
        Map<Path, URL> plugins = new LinkedHashMap<>();
        List<URL> libraries = new ArrayList<>();
        for (Path file : jarFiles()) {
            try (JarFile jar = new JarFile(file.toFile())) {
                if (jar.getEntry(PluginLoader.SERVICE_FILE) != null) {
                    plugins.put(file, file.toUri().toURL());
                } else if (jar.stream().anyMatch(entry -> entry.getName().endsWith("Plugin.class"))) {
                    libraries.add(file.toUri().toURL());
                    warnings.accept(
                            "The jar " + file.getFileName() + " adds no plugin: it has no " + PluginLoader.SERVICE_FILE
                                    + ". Add that file, with the name of the plugin's class in it.");
                } else {
                    libraries.add(file.toUri().toURL());
                }
            } catch (IOException | SecurityException broken) {
                warnings.accept("The plugin " + file.getFileName() + " was left out: it is not a readable jar ("
                        + broken.getMessage() + "). Copy it again, or remove it.");
            }
        }
        if (plugins.isEmpty()) {
            warnings.accept("No plugin was found in " + folder + ". A plugin is a jar that holds the file "
                    + PluginLoader.SERVICE_FILE + ".");
        }
        List<Jar> jars = new ArrayList<>();
        plugins.forEach((file, url) -> {
            URLClassLoader loader = new URLClassLoader(
                    Stream.concat(Stream.of(url), libraries.stream()).toArray(URL[]::new), parent);
            jars.add(new Jar(
                    String.valueOf(file.getFileName()), loader, loader.findResource(PluginLoader.SERVICE_FILE)));
        });
        return jars;
    }

    /** The folder's jars in the order of their names; a jar given in place of a folder stands for itself. */
    private List<Path> jarFiles() {
        if (isJar(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(PluginFolder::isJar).sorted().toList();
        } catch (IOException unreadable) {
            throw new InputException(
                    InputException.Kind.FILE,
                    new Location(folder.toString(), 0),
                    Files.exists(folder)
                            ? "this cannot be read as a folder of plugins"
                            : "the folder of plugins does not exist",
                    "Name the folder that holds the plugins' jars.");
        }
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && Files.isRegularFile(file);
    }
}
