package dev.kiefer.api.model;

import dev.kiefer.api.Node;
import dev.kiefer.api.fit.ResponseForm;
import java.util.List;
import java.util.Optional;

/** A model in which each run has one independent response from a family, whose mean is linked to a predictor. */
public interface Univariate extends Model {
    Family family();

    Link link();

    /** Whether the predictor is linear in the parameters, as in a generalized linear model. */
    boolean isLinear();

    /** Whether the predictor is known to be linear in the factors too, which lets closed forms be used. */
    default boolean isFirstOrder() {
        return false;
    }

    /** How a table of results holds the response. */
    default ResponseForm responseForm() {
        return ResponseForm.Y;
    }

    @Override
    default List<String> responseColumns() {
        return responseForm().columns();
    }

    @Override
    default Node completeRival(Node rival, Node own) {
        // A rival that just names the model's family again means the same trials, size or dispersion.
        Optional<String> name = own.find("family")
                .filter(Node::isMap)
                .flatMap(family -> family.find("type"))
                .map(Node::toString);
        Node written = rival.find("family").map(Node::toString).equals(name) ? rival.without("family") : rival;
        Node linked = own.find("link").isPresent()
                ? own
                : own.with("link", Node.of(family().defaultLink()).at(own.location()));
        return Divergence.inheriting(written, linked, "family", "link");
    }

    @Override
    default Divergence divergence(Model rival) {
        if (!(rival instanceof Univariate other)) {
            throw Divergence.refusal(
                    "the model gives each run one response from a family, but the rival is of another type",
                    "Give the rival a family and a predictor, or write the model in the rival's type.");
        }
        return new UnivariateDivergence(this, other);
    }
}
