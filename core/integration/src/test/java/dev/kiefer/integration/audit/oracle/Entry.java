package dev.kiefer.integration.audit.oracle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A part of a problem file or of a JSON result. */
public record Entry(Object content) {
    public static Entry parse(String text) {
        return new Entry(new Load(LoadSettings.builder().build()).loadFromString(text));
    }

    public boolean has(String key) {
        return content instanceof Map<?, ?> map && map.containsKey(key);
    }

    public Entry get(String key) {
        if (!has(key)) {
            throw new IllegalArgumentException("no " + key + " in " + content);
        }
        return new Entry(((Map<?, ?>) content).get(key));
    }

    Entry get(String key, Object fallback) {
        return has(key) ? get(key) : new Entry(fallback);
    }

    public Entry with(String key, Object value) {
        Map<Object, Object> copy = new LinkedHashMap<>((Map<?, ?>) content);
        copy.put(key, value);
        return new Entry(copy);
    }

    /** The name in {@code NAME} or {@code {type: NAME}}. */
    String type() {
        return has("type") ? get("type").text() : text();
    }

    String text() {
        return content.toString();
    }

    public double number() {
        return Double.parseDouble(text().replace(".inf", "Infinity"));
    }

    double[] numbers() {
        return items().stream().mapToDouble(Entry::number).toArray();
    }

    List<String> texts() {
        return items().stream().map(Entry::text).toList();
    }

    public List<Entry> items() {
        return ((List<?>) content).stream().map(Entry::new).toList();
    }

    List<String> keys() {
        return ((Map<?, ?>) content).keySet().stream().map(Object::toString).toList();
    }
}
