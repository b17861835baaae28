package dev.kiefer.formats.internal.output;

import dev.kiefer.api.Node;
import dev.kiefer.formats.ResultFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.io.NumberOutput;

/**
 * A JSON object that keeps the order of its fields. A value is a string, number, boolean, {@code Json}, map with
 * string keys, collection or {@code double[]}. Numbers are written in full, and as null if they are not finite.
 */
public final class Json {
    /** A value shorter than this stays on one line. */
    private static final int LINE = 110;

    private final Map<String, Object> fields = new LinkedHashMap<>();

    private Json() {}

    public static Json object() {
        return new Json();
    }

    /** An object that starts with the {@code format} field, as every command's result does. */
    public static Json result() {
        return object().put("format", ResultFile.FORMAT);
    }

    /** The object with the keys and values of a map in a problem. */
    public static Json of(Node map) {
        Json json = object();
        map.entries().forEach((key, value) -> json.put(key, typed(value)));
        return json;
    }

    private static Object typed(Node node) {
        if (node.isMap()) {
            return of(node);
        }
        if (node.isList()) {
            return node.items().stream().map(Json::typed).toList();
        }
        String text = node.text();
        if (text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
            return new BigDecimal(text);
        }
        return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
    }

    /** Adds a field, or replaces one in its place. */
    public Json put(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** One of the objects in a field that lists some, so that it can be added to. */
    Json item(String name, int index) {
        return (Json) ((List<?>) Objects.requireNonNull(fields.get(name))).get(index);
    }

    /** The indented text, which ends with a line feed. */
    public String text() {
        return write(this, "") + "\n";
    }

    private static String write(Object value, String indent) {
        if (value instanceof Json json) {
            return write(json.fields, indent);
        }
        List<String> parts = new ArrayList<>();
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> field : map.entrySet()) {
                parts.add(quote(field.getKey().toString()) + ": " + write(field.getValue(), indent + "  "));
            }
            return join("{", parts, "}", indent);
        }
        if (value instanceof Collection<?> items) {
            for (Object item : items) {
                parts.add(write(item, indent + "  "));
            }
            return join("[", parts, "]", indent);
        }
        if (value instanceof double[] numbers) {
            return write(Arrays.stream(numbers).boxed().toList(), indent);
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? NumberOutput.toString(number + 0.0, true) : "null";
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof String text) {
            return quote(text);
        }
        throw new IllegalArgumentException("no JSON form for " + value.getClass());
    }

    private static String join(String open, List<String> parts, String close, String indent) {
        int length = indent.length();
        for (String part : parts) {
            length += part.length() + 2;
        }
        if (parts.isEmpty() || (length < LINE && !indent.isEmpty())) {
            return open + String.join(", ", parts) + close;
        }
        String inner = "\n" + indent + "  ";
        return open + inner + String.join("," + inner, parts) + "\n" + indent + close;
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }
}
