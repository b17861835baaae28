package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.region.Design;
import java.util.Optional;

/**
 * A design as large-sample theory sees it.
 *
 * @param covariance that of the estimates from one unit
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Planned(Design design, double[][] covariance) {

    /** There is none if the design cannot estimate the model at these parameters. */
    static Optional<Planned> of(Setting setting, Design design, double[] parameters) {
        return setting.information(design, parameters).map(information -> new Planned(design, information.inverse()));
    }
}
