package dev.kiefer.formats.internal.output;

import static dev.kiefer.formats.internal.output.SchemaParts.NULL;
import static dev.kiefer.formats.internal.output.SchemaParts.anyOf;
import static dev.kiefer.formats.internal.output.SchemaParts.closed;
import static dev.kiefer.formats.internal.output.SchemaParts.has;
import static dev.kiefer.formats.internal.output.SchemaParts.listOf;
import static dev.kiefer.formats.internal.output.SchemaParts.mapOf;
import static dev.kiefer.formats.internal.output.SchemaParts.matching;
import static dev.kiefer.formats.internal.output.SchemaParts.optional;
import static dev.kiefer.formats.internal.output.SchemaParts.required;
import static dev.kiefer.formats.internal.output.SchemaParts.spellings;
import static dev.kiefer.formats.internal.output.SchemaParts.type;
import static dev.kiefer.formats.internal.output.SchemaParts.word;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Option;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.rule.Rule;
import dev.kiefer.api.standard.StandardDesign;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.InstalledExtension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON Schema of problem files. All that it says of extensions comes from their own declarations. */
public final class ProblemSchema {
    /** Wherever a number goes, so does an expression in constants. */
    private static final Json NUMBER = type("number", "string");

    private static final Json SCALAR = type("string", "number", "boolean");
    private static final Json NAMES = anyOf(SCALAR, listOf(SCALAR));
    private static final Json NUMBERS = listOf(NUMBER);
    private static final Json PAIR = listOf(NUMBER).put("minItems", 2).put("maxItems", 2);
    private static final Json FLAG = anyOf(type("boolean"), matching(spellings("true", "false", "yes", "no")));
    private static final Json FILE = type("string", "number");

    /** YAML makes a null of a category that is called so. */
    private static final Json NAME = type("string", "number", "boolean", "null");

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
                .put("oneOf", List.of(has("model"), has("models")))
                .put("additionalProperties", NULL)
                .put("definitions", definitions);
    }

    private Json problemKeys() {
        return Json.object()
                .put(
                        "format",
                        optional(
                                anyOf(Json.object().put("const", 1), matching("^1(\\.0*)?$")),
                                "the version of the file format"))
                .put("title", optional(SCALAR, "the name of the experiment, for its reports"))
                .put("constants", optional(mapOf(NUMBER), "named numbers for any expression; --set overrides them"))
                .put("factors", required(notEmpty(mapOf(factor())), "what the experimenter sets"))
                .put(
                        "constraints",
                        optional(anyOf(listOf(type("string")), type("string")), "conditions that every run must meet"))
                .put("candidates", optional(FILE, "a table of the only settings that may be used"))
                .put(
                        "cross",
                        optional(NAMES, "factors that the candidates lack: each row is offered at all their levels"))
                .put("model", optional(reference(Model.class), "how the response depends on the factors"))
                .put(
                        "models",
                        optional(
                                listOf(reference(Model.class)).put("minItems", 1),
                                "several models, each with an optional weight"))
                .put(
                        "targets",
                        optional(mapOf(reference(Target.class)), "the numbers that the experiment is for, by name"))
                .put("criterion", optional(reference(Criterion.class), "what makes a design good"))
                .put(
                        "uncertainty",
                        optional(
                                reference(Uncertainty.class),
                                "how a design is judged when the parameters are not known"))
                .put("integration", optional(reference(Integration.class), "how a continuous prior is averaged over"))
                .put("prior-information", optional(FLAG, "whether the prior's precision adds to the information"))
                .put(
                        "runs",
                        optional(
                                count(1),
                                "the runs of an exact design, or free to let the rules decide; omit it for weights"))
                .put("existing", optional(FILE, "a table of the runs already made"))
                .put(
                        "max-replicates",
                        optional(
                                count(1),
                                "how often one setting may be used, or a column of the candidates that says so"))
                .put(
                        "rules",
                        optional(
                                oneOrMore(rule()),
                                "what the design as a whole must obey, such as share(dose == 0) >= 0.2"))
                .put("include", optional(oneOrMore(inclusion()), "runs that must be on the sheet"))
                .put(
                        "balance",
                        optional(anyOf(SCALAR, listOf(NAMES)), "factors whose levels are to be used equally often"))
                .put(
                        "run-order",
                        optional(anyOf(listOf(SCALAR), SCALAR), "the factors by which the run sheet is grouped"))
                .put("versions", optional(count(1), "the equal questionnaires into which the choice sets are parted"))
                .put(
                        "algorithm",
                        optional(
                                anyOf(
                                        word("auto"),
                                        closed(Json.object().put("type", word("auto")))
                                                .put("required", List.of("type")),
                                        reference(Optimizer.class)),
                                "how the design is found"));
    }

    private Json rule() {
        Json totals = closed(Json.object()
                        .put(
                                "rule",
                                required(
                                        type("string"),
                                        "a comparison of count(), share(), sum() or mean() with a number"))
                        .put("each", optional(NAMES, "factors for each combination of whose levels it must hold"))
                        .put("cumulative", optional(FLAG, "whether the runs already made count too")))
                .put("required", List.of("rule"));
        return anyOf(type("string"), totals, reference(Rule.class));
    }

    private static Json inclusion() {
        return closed(Json.object()
                        .put("at", required(mapOf(SCALAR), "the settings"))
                        .put("runs", optional(count(0), "the least number of such runs")))
                .put("required", List.of("at"));
    }

    private static Json oneOrMore(Json item) {
        return anyOf(listOf(item), item);
    }

    private static Json count(int least) {
        return type("integer", "string").put("minimum", least);
    }

    private static Json notEmpty(Json map) {
        return map.put("not", Json.object().put("additionalProperties", NULL));
    }

    private static Json factor() {
        return closed(Json.object()
                        .put("range", optional(PAIR, "the lowest and highest values"))
                        .put(
                                "step",
                                optional(
                                        type("number", "string").put("exclusiveMinimum", 0),
                                        "the distance between the levels of a range"))
                        .put("grid", optional(count(2), "the number of equally spaced levels of a range"))
                        .put(
                                "spacing",
                                optional(
                                        Json.object().put("enum", List.of("linear", "log")),
                                        "whether the levels of a grid or step have equal differences or equal ratios"))
                        .put(
                                "also",
                                optional(
                                        anyOf(NUMBERS, NUMBER),
                                        "levels besides those of a grid or step, such as a control at zero"))
                        .put("units", optional(SCALAR, "what the values are measured in, such as mg"))
                        .put("levels", optional(distinct(NUMBER), "the only values allowed"))
                        .put(
                                "categories",
                                optional(
                                        listOf(NAME).put("minItems", 1),
                                        "the names of the categories, the baseline first")))
                .put("oneOf", List.of(has("range"), has("levels"), has("categories")))
                .put(
                        "not",
                        anyOf(
                                has("step", "grid"),
                                Json.object()
                                        .put("anyOf", List.of(has("spacing"), has("also")))
                                        .put("not", anyOf(has("step"), has("grid"))),
                                has("levels", "step"),
                                has("levels", "grid"),
                                has("categories", "step"),
                                has("categories", "grid")));
    }

    private static Json distinct(Json item) {
        return listOf(item).put("minItems", 1).put("uniqueItems", true);
    }

    /** Each extension of a kind as its name alone, if it needs no option, and as a map with its options. */
    private Json alternatives(Class<?> kind, List<InstalledExtension> installed) {
        List<Json> forms = new ArrayList<>();
        for (InstalledExtension each : installed) {
            Extension<?> extension = each.extension();
            Json name = word(extension.name()).put("description", extension.summary());
            Json keys = Json.object().put("type", extension.isDefault() ? anyOf(name, NULL) : name);
            List<String> required = new ArrayList<>();
            for (Option<?> option : extension.options()) {
                keys.put(
                        option.name(),
                        option.isRequired()
                                ? required(value(option), option.summary())
                                : optional(value(option), option.summary()));
                if (option.isRequired()) {
                    required.add(option.name());
                }
            }
            if (required.isEmpty() && kind != Model.class && kind != Target.class) {
                forms.add(name);
            }
            if (!extension.isDefault()) {
                required.add("type");
            }
            Json whole =
                    kind == Model.class ? withKnowledge(keys) : kind == Target.class ? withTest(keys) : closed(keys);
            forms.add(whole.put("required", required));
        }
        return Json.object().put("anyOf", forms);
    }

    /** A target's own keys, and those that the engine reads from every target. */
    private static Json withTest(Json keys) {
        List<String> sides =
                Arrays.stream(Alternative.values()).map(Alternative::word).toList();
        return closed(keys.put("against", optional(NUMBER, "the value that the target is tested against"))
                .put("alternative", optional(Json.object().put("enum", sides), "the direction of a one-sided test"))
                .put("units", optional(SCALAR, "what the target is measured in")));
    }

    /** A model's own keys, and those that the engine reads from every model. */
    private Json withKnowledge(Json keys) {
        Json parameter = anyOf(NUMBER, reference(Marginal.class));
        Json guess = closed(Json.object().put("at", mapOf(SCALAR)).put("mean", anyOf(NUMBER, PAIR)))
                .put("required", List.of("at", "mean"));
        return closed(keys.put(
                                "parameters",
                                optional(
                                        anyOf(listOf(parameter), mapOf(parameter), NUMBER),
                                        "values or priors, by name or in order, or as R prints them"))
                        .put("name", optional(SCALAR, "what results call this model among several"))
                        .put(
                                "targets",
                                optional(mapOf(reference(Target.class)), "this model's own expressions for targets"))
                        .put("prior", optional(reference(Prior.class), "a joint prior for the parameters"))
                        .put(
                                "guesses",
                                optional(
                                        listOf(guess).put("minItems", 1),
                                        "expected means, from which the parameters are solved"))
                        .put(
                                "weight",
                                optional(
                                        type("number", "string").put("minimum", 0),
                                        "the weight of this model among several")))
                .put("not", anyOf(has("parameters", "prior"), has("parameters", "guesses"), has("prior", "guesses")));
    }

    /** Each as {NAME: [numbers]}, or in the long form that every extension has. */
    private Json marginals(List<InstalledExtension> installed) {
        List<Json> forms = new ArrayList<>(List.of(alternatives(Marginal.class, installed)));
        for (InstalledExtension each : installed) {
            forms.add(notEmpty(closed(Json.object()
                            .put(each.name(), optional(NUMBERS, each.extension().summary())))
                    .put("patternProperties", Json.object().put(spellings(each.name()), NUMBERS))));
        }
        return Json.object().put("anyOf", forms);
    }

    private Json value(Option<?> option) {
        return switch (option.shape()) {
            case NUMBER -> NUMBER;
            case INTEGER -> type("integer", "string");
            case FLAG -> FLAG;
            case TEXT -> SCALAR;
            case CHOICE -> Json.object().put("enum", option.choices());
            case NUMBERS -> NUMBERS;
            case MATRIX -> listOf(NUMBERS).put("minItems", 1);
            case NAMES -> NAMES;
            case LIST -> type("array");
            case MAP -> type("object");
            case EXTENSION -> reference(option.kind().orElseThrow());
            case ANY -> Json.object();
        };
    }

    private Json reference(Class<?> kind) {
        return kinds.containsKey(kind) ? Json.object().put("$ref", "#/definitions/" + kind.getName()) : Json.object();
    }
}
