package dev.kiefer.models;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.models.internal.categorical.Choice;
import dev.kiefer.models.internal.categorical.Multinomial;
import dev.kiefer.models.internal.normal.Transformation;
import dev.kiefer.models.internal.normal.VarianceModel;
import dev.kiefer.models.internal.univariate.Glm;
import dev.kiefer.models.internal.univariate.Nonlinear;
import java.util.List;

/** The built-in types of model. */
public final class ModelsPlugin implements Plugin {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Glm.extension(),
                Nonlinear.extension(),
                Multinomial.extension(),
                Choice.extension(),
                VarianceModel.extension(),
                Transformation.extension());
    }
}
