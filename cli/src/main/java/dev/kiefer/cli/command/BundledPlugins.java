package dev.kiefer.cli.command;

import dev.kiefer.api.Plugin;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** Looks for plugins only in Kiefer's own jars. To look in the libraries too would open some fifty jars at every start. */
final class BundledPlugins extends ClassLoader {
    private static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();

    private final File program;

    private BundledPlugins(File program, ClassLoader parent) {
        super(parent);
        this.program = program;
    }

    /** The launchers put only the program's jar on the class path. Any other class path is searched whole. */
    static ClassLoader narrow(ClassLoader loader, String classPath) {
        File program = new File(classPath);
        return program.getName().equals("kiefer-cli.jar") && program.isFile()
                ? new BundledPlugins(program, loader)
                : loader;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        if (!name.equals(SERVICE_FILE)) {
            return super.getResources(name);
        }
        try (URLClassLoader own = new URLClassLoader(ownJars(), null)) {
            return Collections.enumeration(Collections.list(own.findResources(name)));
        }
    }

    private URL[] ownJars() throws IOException {
        File folder = program.getCanonicalFile().getParentFile();
        List<URL> jars = new ArrayList<>();
        try (JarFile jar = new JarFile(program, false)) {
            Attributes manifest = jar.getManifest().getMainAttributes();
            for (String name : manifest.getValue(Attributes.Name.CLASS_PATH).split(" ", -1)) {
                if (name.startsWith("kiefer-")) {
                    jars.add(new File(folder, name).toURI().toURL());
                }
            }
        }
        return jars.toArray(new URL[0]);
    }
}
