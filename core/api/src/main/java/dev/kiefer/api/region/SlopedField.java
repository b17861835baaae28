package dev.kiefer.api.region;

import java.util.List;

/** A field that can tell how it changes around a unit for less than its values there would cost. */
public interface SlopedField extends Field {
    /** How much higher the field is at each very near unit than at this one, to first order; NaN where it cannot tell. */
    double[] rises(double[] unit, List<double[]> nearby);
}
