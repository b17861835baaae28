package dev.kiefer.cli.command;

import com.google.inject.Guice;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.KieferModule;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** The engine, started on other threads while this one parses the arguments and the problem. */
public final class Engine {
    private @Nullable Future<Kiefer> starting;

    /** Starts it, unless that has been done. */
    public void start(List<Path> pluginFolders) {
        if (starting != null) {
            return;
        }
        Future<KieferModule> plugins = inBackground(() -> {
            ClassLoader loader =
                    BundledPlugins.narrow(Engine.class.getClassLoader(), System.getProperty("java.class.path", ""));
            Kiefer.Builder builder = Kiefer.builder().classLoader(loader);
            for (Path folder : pluginFolders) {
                builder.pluginFolder(folder);
            }
            return builder.module();
        });
        starting = inBackground(() -> {
            // Guice's first injector takes as long as finding the plugins, and its second almost no time.
            Guice.createInjector();
            Kiefer kiefer = Guice.createInjector(result(plugins)).getInstance(Kiefer.class);
            // Every result is printed through BigDecimal, whose first use takes Java 25 some 30 ms.
            Future<BigDecimal> unused = inBackground(() -> BigDecimal.ONE);
            return kiefer;
        });
    }

    Kiefer await() {
        return result(Objects.requireNonNull(starting));
    }

    private static <T> Future<T> inBackground(Callable<T> job) {
        FutureTask<T> task = new FutureTask<>(job);
        Thread thread = new Thread(task, "kiefer-start");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static <T> T result(Future<T> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
