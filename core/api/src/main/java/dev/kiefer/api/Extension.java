package dev.kiefer.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A named way to make a link, family, model, criterion, algorithm or any other kind of part. Validation, spelling
 * suggestions, the plugin list and the JSON Schema all come from this one declaration.
 *
 * @param <T> the extension point: any interface, so that a plugin can open one of its own
 */
public final class Extension<T> {
    private final Class<T> kind;
    private final String name;
    private final String summary;
    private final List<Option<?>> options;
    private final Function<Options, ? extends T> factory;
    private final boolean isDefault;
    private final Optional<Meaning> meaning;

    private Extension(
            Class<T> kind,
            String name,
            String summary,
            List<Option<?>> options,
            Function<Options, ? extends T> factory,
            boolean isDefault,
            Optional<Meaning> meaning) {
        this.meaning = meaning;
        this.kind = kind;
        this.name = name;
        this.summary = summary;
        this.options = options;
        this.factory = factory;
        this.isDefault = isDefault;
    }

    /** Declares an extension. The factory is called for each use in a problem; what it makes must be thread-safe. */
    public static <T> Extension<T> of(
            Class<T> kind, String name, String summary, Function<Options, ? extends T> factory, Option<?>... options) {
        return new Extension<>(kind, name, summary, List.of(options), factory, false, Optional.empty());
    }

    /** This extension, as the one of its kind that a problem gets when it names none. */
    public Extension<T> asDefault() {
        return new Extension<>(kind, name, summary, options, factory, true, meaning);
    }

    /** This criterion, with what reports are to say of it. They describe one that has no such words by its name. */
    public Extension<T> meaning(Meaning words) {
        return new Extension<>(kind, name, summary, options, factory, isDefault, Optional.of(words));
    }

    public Optional<Meaning> meaning() {
        return meaning;
    }

    public Class<T> kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String summary() {
        return summary;
    }

    public List<Option<?>> options() {
        return options;
    }

    public boolean isDefault() {
        return isDefault;
    }

    public T create(Options given) {
        return factory.apply(given);
    }
}
