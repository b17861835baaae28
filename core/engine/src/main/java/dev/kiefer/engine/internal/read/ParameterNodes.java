package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Matches what was written under {@code parameters} to the columns of a model. */
final class ParameterNodes {
    private final List<String> names;
    private final Map<String, Node> stated;
    private final List<String> expected;

    private final List<Factor> factors;

    ParameterNodes(Model model, Region region) {
        factors = region.factors();
        names = model.parameters();
        stated = model.statedParameters();
        expected = names.stream().filter(name -> !stated.containsKey(name)).toList();
    }

    /** A node for each of the model's parameters, in order, including those stated under the model's own keys. */
    List<Node> of(Node typed) {
        Node written = parsed(typed);
        Map<String, Node> given = written.isMap() ? byName(written) : byPosition(written);
        given.putAll(stated);
        List<String> missing =
                names.stream().filter(name -> !given.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            throw written.error(
                    "no value is given for the parameter" + (missing.size() > 1 ? "s " : " ")
                            + String.join(", ", missing),
                    columns());
        }
        return names.stream()
                .map(name -> Objects.requireNonNull(given.get(name)))
                .toList();
    }

    /** Whether the values are matched by their order to parameters of categories, whose order is easily mistaken. */
    boolean isOrderInDoubt(Node typed) {
        return parsed(typed).isList() && Contrasts.areAmong(names, factors);
    }

    private Node parsed(Node typed) {
        return PastedParameters.read(
                typed,
                factors.stream()
                        .flatMap(factor -> factor.categories().stream().map(category -> factor.name() + category))
                        .toList());
    }

    private Map<String, Node> byPosition(Node written) {
        List<Node> values =
                written.isList() ? written.items() : written.text().isBlank() ? List.of() : List.of(written);
        if (values.size() != expected.size()) {
            throw written.error(
                    values.size() + (values.size() == 1 ? " parameter is" : " parameters are")
                            + " given, but the model needs " + expected.size(),
                    columns());
        }
        Map<String, Node> given = new HashMap<>();
        for (int j = 0; j < values.size(); j++) {
            given.put(expected.get(j), values.get(j));
        }
        return given;
    }

    private Map<String, Node> byName(Node written) {
        Contrasts.refuseOthers(written, names, factors);
        Map<String, Node> given = new HashMap<>();
        written.entries().forEach((key, value) -> {
            String name = column(key, value, written.entries().keySet());
            if (given.put(name, value) != null || stated.containsKey(name)) {
                throw value.error("the parameter " + name + " is given twice", "Keep one of the two.");
            }
        });
        return given;
    }

    private String column(String key, Node value, Set<String> taken) {
        if (names.contains(key)) {
            return key;
        }
        List<String> parts = parts(key);
        List<String> alike =
                names.stream().filter(name -> parts(name).equals(parts)).toList();
        if (alike.size() != 1) {
            InputException unknown = InputException.unknown(value.location(), "parameter", key, expected);
            // A name that has its value already is not the one that was meant.
            boolean isTaken =
                    taken.stream().anyMatch(name -> unknown.remedy().startsWith("Did you mean '" + name + "'"));
            throw isTaken
                    ? new InputException(unknown.kind(), unknown.location(), unknown.reason(), columns())
                    : unknown;
        }
        return alike.get(0);
    }

    /** The parts of a name such as {@code b:I(a ^ 2)}, sorted and without spaces or backticks. */
    static List<String> parts(String name) {
        return Arrays.stream(name.replaceAll("[\\s`]", "").split(":", -1))
                .sorted()
                .toList();
    }

    private String columns() {
        return "Give a value for each of these " + expected.size() + " columns, by name or in this order: "
                + String.join(", ", expected) + ".";
    }
}
