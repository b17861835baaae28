package dev.kiefer.api;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Region;
import java.util.Map;
import java.util.Optional;

/** What a problem says about one use of an extension, and the parts of the problem around it. */
@Provided
public interface Options {
    /** Everything written for this extension, as a map. */
    Node node();

    /** The value given, or else the option's default, or else nothing. */
    default <T> Optional<T> find(Option<T> option) {
        return node().find(option.name()).or(option::fallback).map(found -> option.read(found, this));
    }

    /** The value given, or else the option's default. */
    default <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> node().error(
                                "the key " + option.name() + " is missing",
                                "Add " + option.name() + ": " + option.summary() + "."));
    }

    /** An error placed at the option's line. */
    default InputException error(Option<?> option, String cause, String remedy) {
        return node().find(option.name()).orElse(node()).error(cause, remedy);
    }

    /** Tells the user of something that is allowed but probably not meant. Only warnings given while the problem is read are shown. */
    default void warn(Node about, String sentences) {}

    /** Reads a finite number, or an expression in the problem's constants. */
    double number(Node node);

    Map<String, Double> constants();

    /** Reads the table whose file the node names, relative to the problem file. */
    Table table(Node file);

    /** Makes another extension from {@code NAME} or {@code {type: NAME, option: value}}. */
    <T> T create(Class<T> kind, Node node);

    Region region();

    /**
     * Another region of the problem's factors, such as one to predict in. It has no candidates, and may reach outside the problem's.
     *
     * @param factors a map of new values for some factors, each written as in the problem or as one value; the others keep theirs
     * @param constraints those in place of the problem's, if any
     */
    default Region region(Node factors, Optional<Node> constraints) {
        throw new UnsupportedOperationException("these options make no regions");
    }

    /** The single runs in the table that a node names, weighted by their repeats or by a {@code weight} or {@code count} column. */
    default Design settings(Node file) {
        throw new UnsupportedOperationException("these options read no settings");
    }

    /** The model that a criterion or prior is being made for. Families, links and models have none. */
    Model model();

    /** Everything written for {@link #model()}, as a map. */
    Node modelNode();

    /** The problem's targets for {@link #model()}, by name; for a target that is being made, those listed before it. */
    default Map<String, Target> targets() {
        return Map.of();
    }

    /** Reads fixed parameters of a model, given as a list in column order or as a map by name. */
    double[] parameters(Model model, Node node);
}
