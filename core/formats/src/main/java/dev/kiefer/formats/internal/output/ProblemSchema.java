package dev.kiefer.formats.internal.output;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.standard.StandardDesign;
import dev.kiefer.engine.InstalledExtension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON Schema of problem files. All that it says of extensions comes from their own declarations. */
public final class ProblemSchema {
    /** Wherever a number goes, so does an expression in constants. */
    private static final Json NUMBER = type("number", "string");

    private static final Json SCALAR = type("string", "number", "boolean");
    private static final Json NUMBERS = listOf(NUMBER);

    private final Map<Class<?>, List<InstalledExtension>> kinds = new LinkedHashMap<>();

    public ProblemSchema(List<InstalledExtension> extensions) {
        for (InstalledExtension installed : extensions) {
            kinds.computeIfAbsent(installed.extension().kind(), kind -> new ArrayList<>())
                    .add(installed);
        }
        // No key of a problem names these.
        kinds.keySet().removeAll(List.of(Certifier.class, StandardDesign.class));
    }

    public Json json() {
        Json definitions = Json.object();
        kinds.forEach((kind, installed) -> definitions.put(
                kind.getName(), kind == Marginal.class ? marginals(installed) : alternatives(kind, installed)));
        return Json.object()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Kiefer problem")
                .put("type", "object")
                .put("properties", problemKeys())
                .put("required", List.of("factors"))
                .put("additionalProperties", false)
                .put("definitions", definitions);
    }

    private Json problemKeys() {
        return Json.object()
                .put("format", described(Json.object().put("const", 1), "the version of the file format"))
                .put(
                        "constants",
                        described(
                                mapOf(NUMBER).put("type", List.of("object", "null")),
                                "named numbers for any expression; --set overrides them"))
                .put("factors", described(mapOf(factor()), "what the experimenter sets"))
                .put(
                        "constraints",
                        described(
                                anyOf(listOf(type("string")), type("string", "null")),
                                "conditions that every run must meet"))
                .put("candidates", described(type("string"), "a table of the only settings that may be used"))
                .put("model", described(reference(Model.class), "how the response depends on the factors"))
                .put(
                        "models",
                        described(listOf(reference(Model.class)), "several models, each with an optional weight"))
                .put("criterion", described(reference(Criterion.class), "what makes a design good"))
                .put(
                        "uncertainty",
                        described(
                                reference(Uncertainty.class),
                                "how a design is judged when the parameters are not known"))
                .put("integration", described(reference(Integration.class), "how a continuous prior is averaged over"))
                .put(
                        "prior-information",
                        described(type("boolean"), "whether the prior's precision adds to the information"))
                .put("runs", described(type("integer", "string"), "the runs of an exact design; omit it for weights"))
                .put("existing", described(type("string"), "a table of the runs already made"))
                .put("max-replicates", described(type("integer", "string"), "how often one setting may be used"))
                .put(
                        "algorithm",
                        described(
                                anyOf(Json.object().put("const", "auto"), reference(Optimizer.class)),
                                "how the design is found"));
    }

    private static Json factor() {
        return closed(Json.object()
                .put(
                        "range",
                        described(
                                listOf(NUMBER).put("minItems", 2).put("maxItems", 2), "the lowest and highest values"))
                .put("step", described(NUMBER, "the distance between the levels of a range"))
                .put("grid", described(NUMBER, "the number of equally spaced levels of a range"))
                .put("levels", described(NUMBERS, "the only values allowed"))
                .put("categories", described(listOf(SCALAR), "the names of the categories, the baseline first")));
    }

    /** Each extension of a kind as its name alone, if it needs no option, and as a map with its options. */
    private Json alternatives(Class<?> kind, List<InstalledExtension> installed) {
        List<Json> forms = new ArrayList<>();
        for (InstalledExtension each : installed) {
            Extension<?> extension = each.extension();
            Json name = Json.object().put("const", extension.name()).put("description", extension.summary());
            Json keys = Json.object().put("type", name);
            List<String> required = new ArrayList<>();
            for (Option<?> option : extension.options()) {
                keys.put(option.name(), described(value(option), option.summary()));
                if (option.isRequired()) {
                    required.add(option.name());
                }
            }
            if (required.isEmpty() && kind != Model.class) {
                forms.add(name);
            }
            if (!extension.isDefault()) {
                required.add("type");
            }
            forms.add(closed(kind == Model.class ? withKnowledge(keys) : keys).put("required", required));
        }
        return Json.object().put("anyOf", forms);
    }

    /** The keys that the engine reads from every model. */
    private Json withKnowledge(Json keys) {
        Json parameter = anyOf(NUMBER, reference(Marginal.class));
        Json guess = closed(Json.object().put("at", mapOf(SCALAR)).put("mean", anyOf(parameter, NUMBERS)));
        return keys.put(
                        "parameters",
                        described(anyOf(listOf(parameter), mapOf(parameter)), "values or priors, by name or in order"))
                .put("prior", described(reference(Prior.class), "a joint prior for the parameters"))
                .put("guesses", described(listOf(guess), "expected means, from which the parameters are solved"))
                .put("weight", described(NUMBER, "the weight of this model among several"));
    }

    private static Json marginals(List<InstalledExtension> installed) {
        Json keys = Json.object();
        installed.forEach(each ->
                keys.put(each.name(), described(NUMBERS, each.extension().summary())));
        return closed(keys).put("minProperties", 1).put("maxProperties", 1);
    }

    private Json value(Option<?> option) {
        return switch (option.shape()) {
            case NUMBER -> NUMBER;
            case INTEGER -> type("integer", "string");
            case FLAG -> type("boolean");
            case TEXT -> SCALAR;
            case CHOICE -> Json.object().put("enum", option.choices());
            case NUMBERS -> NUMBERS;
            case MATRIX -> listOf(NUMBERS);
            case NAMES -> anyOf(SCALAR, listOf(SCALAR));
            case LIST -> type("array");
            case MAP -> type("object");
            case EXTENSION -> reference(option.kind().orElseThrow());
            case ANY -> Json.object();
        };
    }

    private Json reference(Class<?> kind) {
        return kinds.containsKey(kind) ? Json.object().put("$ref", "#/definitions/" + kind.getName()) : Json.object();
    }

    private static Json described(Json schema, String description) {
        return Json.object().put("description", description).put("allOf", List.of(schema));
    }

    private static Json type(String... types) {
        return Json.object().put("type", types.length == 1 ? types[0] : List.of(types));
    }

    private static Json listOf(Json item) {
        return type("array").put("items", item);
    }

    private static Json mapOf(Json value) {
        return type("object").put("additionalProperties", value);
    }

    private static Json closed(Json keys) {
        return type("object").put("properties", keys).put("additionalProperties", false);
    }

    private static Json anyOf(Json first, Json second) {
        return Json.object().put("anyOf", List.of(first, second));
    }
}
