package dev.kiefer.engine;

import dev.kiefer.api.Provided;

/** What is known of one parameter. */
@Provided
public interface Coefficient {
    String name();

    double estimate();

    /** Infinite if the results point to no value, so that the estimate is only something to design further runs for. */
    double standardError();

    /** The lower end of its interval; minus infinity if the results leave it open. */
    double lower();

    /** The upper end of its interval; infinity if the results leave it open. */
    double upper();
}
