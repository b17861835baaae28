package dev.kiefer.formats.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The pieces of a JSON Schema, each with the leniency of the reader: a key whose value is null counts as not given. */
final class SchemaParts {
    static final Json NULL = type("null");
    static final Json NOT_NULL = Json.object().put("not", NULL);

    private SchemaParts() {}

    static Json type(String... types) {
        return Json.object().put("type", types.length == 1 ? types[0] : List.of(types));
    }

    static Json listOf(Json item) {
        return type("array").put("items", item);
    }

    static Json mapOf(Json value) {
        return type("object").put("additionalProperties", anyOf(value, NULL));
    }

    /** An object with these keys and no others. */
    static Json closed(Json keys) {
        return type("object").put("properties", keys).put("additionalProperties", NULL);
    }

    static Json anyOf(Json... forms) {
        return Json.object().put("anyOf", List.of(forms));
    }

    static Json required(Json value, String description) {
        return Json.object().put("description", description).put("allOf", List.of(value, NOT_NULL));
    }

    static Json optional(Json value, String description) {
        return Json.object().put("description", description).put("anyOf", List.of(value, NULL));
    }

    /** Holds if each of these keys is given. */
    static Json has(String... keys) {
        Json values = Json.object();
        Arrays.stream(keys).forEach(key -> values.put(key, NOT_NULL));
        return Json.object().put("required", List.of(keys)).put("properties", values);
    }

    /** A word as editors complete it, or in any other spelling that the reader takes. */
    static Json word(String word) {
        return anyOf(Json.object().put("const", word), matching(spellings(word)));
    }

    static Json matching(String pattern) {
        return type("string").put("pattern", pattern);
    }

    /** A pattern for some words in any letter case, with . or _ for -. A schema's patterns have no flag for case. */
    static String spellings(String... words) {
        return Arrays.stream(words)
                .map(word -> word.chars().mapToObj(SchemaParts::spellings).collect(Collectors.joining()))
                .collect(Collectors.joining("|", "^(", ")$"));
    }

    private static String spellings(int letter) {
        if (Character.isLetter(letter)) {
            return "[" + (char) Character.toLowerCase(letter) + (char) Character.toUpperCase(letter) + "]";
        }
        return letter == '-' ? "[-._]" : ("^$\\.*+?()[]{}|".indexOf(letter) >= 0 ? "\\" : "") + (char) letter;
    }
}
