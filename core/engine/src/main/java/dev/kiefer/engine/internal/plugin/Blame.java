package dev.kiefer.engine.internal.plugin;

import dev.kiefer.api.InputException;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.standard.StandardDesign;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.PluginException;
import dev.kiefer.engine.internal.InvalidAnswer;
import dev.kiefer.engine.internal.work.Session;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the plugin behind a failure, after the event. Nothing is wrapped or checked while a job runs, so plugins lose no
 * speed and keep every interface that they implement.
 */
public final class Blame {
    private static final List<Class<?>> NOT_OF_MODELS = List.of(
            Criterion.class,
            Uncertainty.class,
            Optimizer.class,
            Certifier.class,
            StandardDesign.class,
            Prior.class,
            Marginal.class,
            Integration.class);

    /** The kinds that the engine may call although the problem does not name them. */
    private static final List<Class<?>> CALLED_UNNAMED =
            List.of(Optimizer.class, Certifier.class, StandardDesign.class);

    private final Set<String> used;

    /** The extensions that may have been called. */
    private final List<Entry> inPlay;

    /** {@code used} holds the {@link Entry#key()} of each extension that the problem uses. */
    public Blame(Catalog catalog, Set<String> used) {
        this.used = used;
        this.inPlay = catalog.entries().stream()
                .filter(entry -> used.contains(entry.key()) || CALLED_UNNAMED.contains(kind(entry)))
                .toList();
    }

    /** Throws a {@link PluginException} if a plugin caused the failure, and otherwise returns. */
    public void accuse(Throwable failure) {
        if (failure instanceof InputException || failure instanceof PluginException) {
            return;
        }
        if (failure instanceof InvalidAnswer answer) {
            accuse(matching(entry -> mayHaveGiven(entry, answer)), answer.fault(), failure);
        } else {
            accuse(onStack(failure), "failed with " + failure, failure);
        }
    }

    private static boolean mayHaveGiven(Entry entry, InvalidAnswer answer) {
        if (answer.kind() == Model.class) {
            return !NOT_OF_MODELS.contains(kind(entry));
        }
        if (answer.kind() == Criterion.class && kind(entry) == Uncertainty.class) {
            return entry.outside();
        }
        return kind(entry) == answer.kind()
                && answer.name().map(entry.installed().name()::equals).orElse(true);
    }

    /** Kiefer's own extensions are named only if no outside one is suspected, and unnamed algorithms only if nothing else is. */
    private void accuse(List<Entry> suspects, String fault, Throwable failure) {
        List<Entry> likeliest = preferring(preferring(suspects, Entry::outside), entry -> used.contains(entry.key()));
        if (!likeliest.isEmpty()) {
            throw new PluginException(likeliest.stream().map(Entry::installed).toList(), fault, failure);
        }
    }

    private static List<Entry> preferring(List<Entry> entries, Predicate<Entry> test) {
        return entries.stream().anyMatch(test) ? entries.stream().filter(test).toList() : entries;
    }

    private List<Entry> matching(Predicate<Entry> test) {
        return inPlay.stream().filter(test).toList();
    }

    private static Class<?> kind(Entry entry) {
        return entry.extension().kind();
    }

    /** The outside extensions of the innermost frame that belongs to a plugin, narrowed to the kind that was called. */
    private List<Entry> onStack(Throwable failure) {
        List<Entry> owners = List.of();
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (isCallback(frame)) {
                return List.of();
            }
            if (frame.getClassName().equals(Kiefer.class.getName())) {
                break; // What lies beneath is the caller's own code.
            }
            if (owners.isEmpty()) {
                owners = matching(entry ->
                        entry.outside() && classOf(frame, entry.plugin()).isPresent());
            }
            List<Entry> called = owners.stream()
                    .filter(entry -> classOf(frame, entry.plugin())
                            .filter(kind(entry)::isAssignableFrom)
                            .isPresent())
                    .toList();
            if (!called.isEmpty()) {
                return called;
            }
        }
        return owners;
    }

    /** Whether the engine was calling the user's listener, which may share a jar with a plugin. */
    private static boolean isCallback(StackTraceElement frame) {
        return frame.getClassName().equals(Session.class.getName())
                && List.of("progress", "stopped").contains(frame.getMethodName());
    }

    /** The class of a frame, if it came from the same jar or folder as the plugin and is not Kiefer's own. */
    private static Optional<Class<?>> classOf(StackTraceElement frame, Class<?> plugin) {
        try {
            Class<?> type = Class.forName(frame.getClassName(), false, plugin.getClassLoader());
            boolean ours = type.getName().startsWith("dev.kiefer.")
                    && !type.getPackageName().equals(plugin.getPackageName());
            return !ours && type.getProtectionDomain().equals(plugin.getProtectionDomain())
                    ? Optional.of(type)
                    : Optional.empty();
        } catch (ClassNotFoundException | LinkageError elsewhere) {
            return Optional.empty();
        }
    }
}
