package dev.kiefer.api.model;

import dev.kiefer.api.fit.ResponseForm;
import java.util.List;

/** A model in which each run has one independent response from a family, whose mean is linked to a predictor. */
public interface Univariate extends Model {
    Family family();

    Link link();

    /** Whether the predictor is linear in the parameters, as in a generalized linear model. */
    boolean isLinear();

    /** How a table of results holds the response. */
    default ResponseForm responseForm() {
        return ResponseForm.Y;
    }

    @Override
    default List<String> responseColumns() {
        return responseForm().columns();
    }
}
