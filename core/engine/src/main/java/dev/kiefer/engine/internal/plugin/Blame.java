package dev.kiefer.engine.internal.plugin;

import dev.kiefer.api.InputException;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.PluginException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the plugin behind a failure, after the event. Nothing is wrapped or checked while a job runs, so plugins lose no
 * speed and keep every interface that they implement.
 */
public final class Blame {
    private final List<Entry> inUse;

    /** {@code used} holds the {@link Entry#key()} of each extension that the problem uses; any algorithm may be in use too. */
    public Blame(Catalog catalog, Set<String> used) {
        inUse = catalog.entries().stream()
                .filter(entry -> used.contains(entry.key()) || entry.extension().kind() == Optimizer.class)
                .sorted(Comparator.comparing(entry -> !entry.outside()))
                .toList();
    }

    /** Throws a {@link PluginException} if a plugin caused the failure, and otherwise returns. */
    public void accuse(Throwable failure) {
        if (failure instanceof InputException || failure instanceof PluginException) {
            return;
        }
        String message = failure instanceof ArithmeticException ? String.valueOf(failure.getMessage()) : "";
        if (message.startsWith("the criterion returned NaN")) {
            accuse(ofKinds(List.of(Criterion.class, Uncertainty.class)), "returned NaN", failure);
        } else if (message.startsWith("the model returned NaN")) {
            accuse(inUse.stream().filter(Blame::isPartOfModel).toList(), "returned NaN", failure);
        } else {
            accuse(onStack(failure), "failed with " + failure, failure);
        }
    }

    /** Kiefer's own extensions are named only if no outside one is among the suspects. */
    private static void accuse(List<Entry> suspects, String fault, Throwable failure) {
        if (!suspects.isEmpty()) {
            boolean outside = suspects.get(0).outside();
            throw new PluginException(
                    suspects.stream()
                            .filter(entry -> entry.outside() == outside)
                            .map(Entry::installed)
                            .toList(),
                    fault,
                    failure);
        }
    }

    private List<Entry> ofKinds(List<Class<?>> kinds) {
        return inUse.stream()
                .filter(entry -> kinds.contains(entry.extension().kind()))
                .toList();
    }

    /** A family, a link, a model type, or an extension of a point that some model type opened. */
    private static boolean isPartOfModel(Entry entry) {
        return !List.of(
                        Criterion.class,
                        Uncertainty.class,
                        Optimizer.class,
                        Prior.class,
                        Marginal.class,
                        Integration.class)
                .contains(entry.extension().kind());
    }

    /** The innermost frame of an outside extension's class; or else every extension of the innermost outside plugin. */
    private List<Entry> onStack(Throwable failure) {
        List<Entry> ofSamePlugin = List.of();
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (frame.getClassName().equals(Kiefer.class.getName())) {
                break; // What lies beneath is the caller's own code.
            }
            List<Entry> owners = new ArrayList<>();
            for (Entry entry : inUse) {
                Optional<Class<?>> type = entry.outside() ? classOf(frame, entry.plugin()) : Optional.empty();
                if (type.isPresent() && entry.extension().kind().isAssignableFrom(type.get())) {
                    return ofSameKindAndPlugin(entry);
                }
                type.ifPresent(found -> owners.add(entry));
            }
            ofSamePlugin = ofSamePlugin.isEmpty() ? owners : ofSamePlugin;
        }
        return ofSamePlugin;
    }

    private List<Entry> ofSameKindAndPlugin(Entry entry) {
        return ofKinds(List.of(entry.extension().kind())).stream()
                .filter(other -> other.plugin() == entry.plugin())
                .toList();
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
