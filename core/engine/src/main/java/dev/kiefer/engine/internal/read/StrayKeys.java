package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.plugin.Entry;
import java.util.List;

/** Refuses the keys that an extension does not take, and says where one belongs if another extension takes it. */
record StrayKeys(Catalog catalog, Entry entry) {
    void refuse(Node given, List<String> known) {
        given.entries().keySet().forEach(key -> refuseCutValue(given, key));
        given.entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                InputException unknown = InputException.unknown(value.location(), "key", key, known);
                throw new InputException(
                        unknown.kind(), unknown.location(), unknown.reason(), unknown.remedy() + home(key));
            }
        });
    }

    /** Inside braces YAML ends a value at any comma, so the rest of quad(a, b) arrives as the key "b)". */
    private static void refuseCutValue(Node given, String key) {
        int close = key.indexOf(')');
        if (close >= 0 && key.lastIndexOf('(', close) < 0) {
            throw new InputException(
                    InputException.Kind.SYNTAX,
                    given.find(key).orElse(given).location(),
                    "a comma inside braces has cut a value in two before '" + key + "'",
                    "Put the whole formula or expression in quotes.");
        }
    }

    private String home(String key) {
        for (Option<?> option : entry.extension().options()) {
            List<String> parts = option.kind().map(kind -> takers(kind, key)).orElse(List.of());
            if (!parts.isEmpty()) {
                return " It goes inside the " + option.name() + ", as in " + option.name() + ": {type: " + parts.get(0)
                        + ", " + key + ": ...}.";
            }
        }
        List<String> types = takers(entry.extension().kind(), key);
        return types.isEmpty() ? "" : " The key " + key + " needs type: " + String.join(" or ", types) + ".";
    }

    private List<String> takers(Class<?> kind, String key) {
        return catalog.of(kind).stream()
                .filter(other -> other.extension().options().stream()
                        .anyMatch(option -> option.name().equals(key)))
                .map(other -> other.installed().name())
                .toList();
    }
}
