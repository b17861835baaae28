package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.expression.ResponseTerm;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Weighting;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What several types of model read from a problem, or say about it, in the same way. */
public final class ModelKeys {
    /** A predictor at which the usual links for other responses give a mean above one. */
    private static final double FAR = 100;

    private ModelKeys() {}

    /** The type, some words of the model's own, and then the options as they were written or else their defaults. */
    public static Map<String, String> description(Options given, Map<String, String> own, Option<?>... options) {
        Map<String, String> words = new LinkedHashMap<>();
        given.node().find("type").ifPresent(type -> words.put("type", type.toString()));
        words.putAll(own);
        for (Option<?> option : options) {
            given.node()
                    .find(option.name())
                    .or(option::fallback)
                    .ifPresent(node -> words.put(option.name(), node.toString()));
        }
        if (!given.get(Scope.CODING).equals("natural")) {
            words.put(Scope.CODING.name(), given.get(Scope.CODING));
        }
        return Collections.unmodifiableMap(words);
    }

    /** The response, if it is named on the left of a formula or under its own key. */
    public static Optional<ResponseTerm> response(Options given, Optional<ResponseTerm> inFormula) {
        Optional<ResponseTerm> named = given.find(ResponseTerm.OPTION);
        if (named.isPresent() && inFormula.isPresent()) {
            throw given.error(
                    ResponseTerm.OPTION, "the response is named both here and in a formula", "Remove one of the two.");
        }
        return named.or(() -> inFormula);
    }

    /** Refuses or queries a response or link that speaks of successes when the family has none. */
    public static void checkFamily(Options given, Weighting weighting, Optional<ResponseTerm> response) {
        Family family = weighting.family();
        if (family.trials().isPresent()) {
            return;
        }
        boolean isStated = given.node().find(Weighting.FAMILY.name()).isPresent();
        Optional<ResponseTerm> pair = response.filter(term -> term.kind() != ResponseForm.Kind.SINGLE);
        Node place = given.node()
                .find(ResponseTerm.OPTION.name())
                .or(() -> given.node().find("formula"))
                .orElse(given.node());
        if (pair.isPresent() && !isStated) {
            throw place.error(
                    "the response " + pair.get()
                            + " looks like a count of successes, but no family is given, so it would be taken as normal",
                    "Add family: binomial. If it is a measurement, add family: normal.");
        }
        if (pair.filter(term -> term.kind() == ResponseForm.Kind.COUNTS || !family.estimatesDispersion())
                .isPresent()) {
            given.warn(
                    place,
                    "The response " + pair.get()
                            + " has two columns, but the family does not count successes, so results cannot be fitted. Use family: binomial, or name one column; for a rate, add an offset.");
        }
        // Only a link for shares keeps every mean below one.
        if (!isStated
                && weighting.link().mean(FAR) <= 1
                && weighting.link().mean(0) > 0
                && weighting.link().mean(0) < 1) {
            given.warn(
                    given.node().find(Weighting.LINK.name()).orElse(place),
                    "The link is one for probabilities, but no family is given, so the response is taken as normal. Add family: binomial, or family: normal if that is meant.");
        }
    }

    /** The columns of the response, which is y unless it is named. */
    public static List<String> responseColumns(Options given, Optional<ResponseTerm> inFormula) {
        return response(given, inFormula)
                .map(term -> term.kind() == ResponseForm.Kind.COUNTS
                                && term.columns().size() > 2
                        ? term.columns()
                        : plain(given, term))
                .orElse(ResponseForm.Y.columns());
    }

    private static List<String> plain(Options given, ResponseTerm term) {
        if (term.asForm().kind() == ResponseForm.Kind.SHARE) {
            throw given.error(
                    ResponseTerm.OPTION,
                    "the response " + term + " is a share of successes, which this type of model does not have",
                    "Name the column that holds the response.");
        }
        return term.columns();
    }

    /** The same for a response that is one column. */
    public static String responseColumn(Options given, Optional<ResponseTerm> inFormula) {
        List<String> columns = responseColumns(given, inFormula);
        if (columns.size() > 1) {
            throw given.error(
                    ResponseTerm.OPTION,
                    "the response has " + columns.size() + " columns, but this type of model has one",
                    "Name one column.");
        }
        return columns.get(0);
    }

    /** The names of a formula's columns, each followed by a colon and a suffix. */
    public static List<String> suffixed(Formula formula, String suffix) {
        return formula.columns().stream().map(name -> name + ":" + suffix).toList();
    }

    /** Whether a rival names the same type as the model. */
    public static boolean isOfType(Node rival, Node model) {
        return rival.find("type").map(Node::toString).equals(model.find("type").map(Node::toString));
    }

    public static InputException undefined(String reason, String remedy) {
        return new InputException(InputException.Kind.UNDEFINED, Location.NOWHERE, reason, remedy);
    }
}
