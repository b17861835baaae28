package dev.kiefer.cli.command;

import dev.kiefer.engine.Kiefer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** The engine, started on another thread while this one parses the arguments and the problem. */
public final class Engine {
    private @Nullable FutureTask<Kiefer> starting;

    /** Starts it, unless that has been done. */
    public void start(List<Path> pluginFolders) {
        if (starting != null) {
            return;
        }
        starting = new FutureTask<>(() -> {
            Kiefer.Builder builder = Kiefer.builder();
            pluginFolders.forEach(builder::pluginFolder);
            return builder.build();
        });
        Thread thread = new Thread(starting, "kiefer-start");
        thread.setDaemon(true);
        thread.start();
    }

    Kiefer await() {
        try {
            return Objects.requireNonNull(starting).get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
