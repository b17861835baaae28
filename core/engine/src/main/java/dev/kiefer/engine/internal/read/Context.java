package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.region.Region;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.plugin.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the extensions of one problem are made from.
 *
 * @param used the extensions made so far, in order; criteria may make more while they run, on any thread
 */
record Context(
        Catalog catalog,
        Problem problem,
        Constants constants,
        Region region,
        Map<String, String> used,
        RemarkList remarks) {
    Context(Catalog catalog, Problem problem, Constants constants, Region region) {
        this(catalog, problem, constants, region, Collections.synchronizedMap(new LinkedHashMap<>()), new RemarkList());
    }

    /** The table that a node names. Its notes become warnings. */
    Table table(Node file) {
        Table table = problem.tables().read(file);
        table.notes().forEach(note -> remarks.warn(file, note));
        return table;
    }

    /** The extension that a node names, or the default of its kind if the node is a map with no type. */
    Entry find(Class<?> kind, Node node) {
        String noun = kind == Model.class ? "model type" : kind == Marginal.class ? "prior" : Catalog.noun(kind);
        if (node.isList()) {
            throw node.error("a list is not a " + noun, "Write one name, or {type: NAME, option: value}.");
        }
        List<String> known = new ArrayList<>(catalog.names(kind));
        if (known.isEmpty()) {
            throw new InputException(
                    InputException.Kind.UNKNOWN_NAME,
                    node.location(),
                    "no " + noun + " is installed",
                    "Put a plugin that provides one on the class path. If you packed Kiefer's jars into one, merge their files META-INF/services/dev.kiefer.api.Plugin, as the Maven Shade Plugin does with its ServicesResourceTransformer.");
        }
        Optional<Node> name = node.isScalar() ? Optional.of(node) : node.find("type");
        if (name.isEmpty()) {
            Optional<String> asKey =
                    node.entries().keySet().stream().filter(known::contains).findFirst();
            if (asKey.isPresent() && kind != Model.class) {
                throw node.error("the " + noun + " has no type", "Write {type: " + asKey.get() + ", option: value}.");
            }
            return catalog.findDefault(kind)
                    .orElseThrow(() -> node.error(
                            "the " + noun + " has no type",
                            "Write {type: NAME, option: value}, where NAME is one of " + String.join(", ", known)
                                    + "."));
        }
        if (kind == Optimizer.class) {
            known.add(0, MethodsReader.AUTO);
        }
        return catalog.find(kind, name.get().text())
                .orElseThrow(() -> InputException.unknown(
                        name.get().location(), noun, name.get().text(), known));
    }
}
