package dev.kiefer.engine.internal.simulate;

/** How much is worked out in one experiment. For a target, the test takes one more fit, the coverage a second, and the interval dozens. */
enum Detail {
    TEST,
    COVERAGE,
    INTERVAL
}
