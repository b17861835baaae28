package dev.kiefer.engine.internal.plugin;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.standard.StandardDesign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Every extension of an engine, by kind and name. Immutable. */
public final class Catalog {
    private final List<Entry> entries;
    private final List<String> warnings;

    /** Refuses two extensions of one kind that have the same name, or that both claim to be the default. */
    Catalog(List<Entry> entries, List<String> warnings) {
        this.entries = List.copyOf(entries);
        this.warnings = List.copyOf(warnings);
        Map<String, Entry> claims = new HashMap<>();
        for (Entry entry : entries) {
            String kind = entry.installed().kind();
            claim(claims, entry, "the " + kind + " '" + entry.installed().name() + "'");
            if (entry.extension().isDefault()) {
                claim(claims, entry, "a default " + kind);
            }
        }
    }

    private static void claim(Map<String, Entry> claims, Entry entry, String what) {
        Entry earlier = claims.put(entry.extension().kind().getName() + what, entry);
        if (earlier != null) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "both " + earlier.installed().origin() + " and "
                            + entry.installed().origin() + " provide " + what,
                    "Remove one of the two plugins, or change one of the two extensions.");
        }
    }

    /** What users call an extension point. */
    public static String noun(Class<?> kind) {
        return kind == Optimizer.class
                ? "algorithm"
                : kind == StandardDesign.class ? "design" : kind.getSimpleName().toLowerCase(Locale.ROOT);
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Why some jars were left out. */
    public List<String> warnings() {
        return warnings;
    }

    public List<Entry> of(Class<?> kind) {
        List<Entry> found = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.extension().kind() == kind) {
                found.add(entry);
            }
        }
        return found;
    }

    /** The extension with this name or, failing that, the only one that differs in letter case or has - for . or _. */
    public Optional<Entry> find(Class<?> kind, String name) {
        List<Entry> alike = new ArrayList<>();
        String hyphenated = name.strip().replace('.', '-').replace('_', '-');
        for (Entry entry : of(kind)) {
            if (entry.installed().name().equals(name)) {
                return Optional.of(entry);
            }
            if (entry.installed().name().equalsIgnoreCase(hyphenated)) {
                alike.add(entry);
            }
        }
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    public Optional<Entry> findDefault(Class<?> kind) {
        return of(kind).stream().filter(entry -> entry.extension().isDefault()).findFirst();
    }

    public List<String> names(Class<?> kind) {
        return of(kind).stream().map(entry -> entry.installed().name()).toList();
    }
}
