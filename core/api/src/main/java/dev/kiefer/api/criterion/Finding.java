package dev.kiefer.api.criterion;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Named numbers that a result shows beside the design.
 *
 * @param key its field in JSON, in lower camel case
 * @param title its heading in words
 * @param values in the order to show them
 */
public record Finding(String key, String title, Map<String, Double> values) {
    public Finding {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** A finding that gives each name the value at its position. */
    public static Finding of(String key, String title, List<String> names, double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j = 0; j < values.length; j++) {
            named.put(names.get(j), values[j]);
        }
        return new Finding(key, title, named);
    }
}
