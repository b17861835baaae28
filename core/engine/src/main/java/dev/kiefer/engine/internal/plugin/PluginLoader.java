package dev.kiefer.engine.internal.plugin;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;

/** Collects plugins into a catalogue. One that cannot be loaded gets a warning, and does not stop the others. */
public final class PluginLoader {
    static final String SERVICE_FILE = "META-INF/services/dev.kiefer.api.Plugin";

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<Class<?>> onClassPath = new HashSet<>();

    public Catalog catalog() {
        return new Catalog(entries, warnings);
    }

    public void addClassPath(ClassLoader loader) {
        try {
            for (URL serviceFile : Collections.list(loader.getResources(SERVICE_FILE))) {
                String place = jarName(serviceFile).orElse(serviceFile.getPath());
                load(loader, serviceFile, place, plugin -> {
                    Class<?> type = plugin.getClass();
                    if (onClassPath.add(type)) {
                        CodeSource code = type.getProtectionDomain().getCodeSource();
                        Optional<String> jar = Optional.ofNullable(code)
                                .map(CodeSource::getLocation)
                                .flatMap(PluginLoader::jarName);
                        add(plugin, jar.orElse(type.getName()), !type.getName().startsWith("dev.kiefer."));
                    }
                });
            }
        } catch (IOException unreadable) {
            warnings.add("The class path could not be searched for plugins: " + unreadable.getMessage() + ".");
        }
    }

    /** Each plugin jar gets a class loader of its own, which also sees the folder's other libraries. */
    public void addFolder(Path folder, ClassLoader parent) {
        for (PluginFolder.Jar jar : new PluginFolder(folder, warnings::add).pluginJars(parent)) {
            load(jar.loader(), jar.serviceFile(), jar.name(), plugin -> {
                // A ServiceLoader also offers every plugin on the module path.
                if (!plugin.getClass().getModule().isNamed()) {
                    add(plugin, jar.name(), true);
                }
            });
        }
    }

    public void addInstance(Plugin plugin) {
        add(plugin, plugin.getClass().getName(), true);
    }

    /** Runs a ServiceLoader that sees one service file only, so that every failure is known to come from its jar. */
    private void load(ClassLoader loader, URL serviceFile, String jar, Consumer<Plugin> found) {
        ClassLoader narrowed = new ClassLoader(loader) {
            @Override
            public Enumeration<URL> getResources(String name) {
                return Collections.enumeration(List.of(serviceFile));
            }
        };
        Iterator<Plugin> plugins = ServiceLoader.load(Plugin.class, narrowed).iterator();
        Set<String> failures = new HashSet<>();
        while (true) {
            try {
                if (!plugins.hasNext()) {
                    return;
                }
                found.accept(plugins.next());
            } catch (ServiceConfigurationError | LinkageError failure) {
                if (!failures.add(failure.toString())) {
                    return;
                }
                warnBroken(jar, failure);
            }
        }
    }

    private void add(Plugin plugin, String jar, boolean outside) {
        try {
            if (plugin.apiVersion() != Plugin.API_VERSION) {
                warnings.add("The plugin " + jar + " was left out: it was built for version " + plugin.apiVersion()
                        + " of the plugin API, and this is version " + Plugin.API_VERSION
                        + ". Get a build of it for this Kiefer.");
                return;
            }
            String version =
                    Objects.requireNonNullElse(plugin.getClass().getPackage().getImplementationVersion(), "");
            for (Extension<?> extension : List.copyOf(plugin.extensions())) {
                entries.add(new Entry(new InstalledRecord(extension, jar, version), plugin.getClass(), outside));
            }
        } catch (RuntimeException | LinkageError | AssertionError failure) {
            warnBroken(jar, failure);
        }
    }

    private void warnBroken(String jar, Throwable failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        warnings.add("The plugin " + jar + " was left out: it could not be loaded (" + cause
                + "). Rebuild it for this Kiefer and this Java, or remove it.");
    }

    /** The innermost jar in a URL such as {@code jar:file:/lib/a.jar!/META-INF/...}. */
    private static Optional<String> jarName(URL url) {
        String path = url.getPath();
        int end = path.endsWith(".jar") ? path.length() - 4 : path.lastIndexOf(".jar!");
        if (end < 0) {
            return Optional.empty();
        }
        String name = path.substring(path.lastIndexOf('/', end) + 1, end + 4);
        return Optional.of(URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8));
    }
}
