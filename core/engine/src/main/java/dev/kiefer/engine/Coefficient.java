package dev.kiefer.engine;

import dev.kiefer.api.Provided;

/** What is known of one parameter. */
@Provided
public interface Coefficient {
    String name();

    double estimate();

    double standardError();

    /** The lower end of its interval. */
    double lower();

    /** The upper end of its interval. */
    double upper();
}
