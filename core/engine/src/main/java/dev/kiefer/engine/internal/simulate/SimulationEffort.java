package dev.kiefer.engine.internal.simulate;

import java.util.OptionalInt;

/**
 * How many experiments are simulated, and how much is worked out in each.
 *
 * @param bundle the experiments that share a random stream and a thread
 * @param intervals the first so many have their intervals worked out
 * @param rest what is worked out in the others
 * @param withExtras the first so many also have the tests of whole terms that nobody asked for
 */
record SimulationEffort(int experiments, int bundle, int intervals, Detail rest, int withExtras) {
    /** These put the standard error of a power of 80% at 0.4%, in about a second where fits are quick. */
    private static final int EXPERIMENTS = 10_000;

    private static final int BUNDLE = 100;

    /** These put the error of a median width at about 1% of it, and cost about as much as the tests of all the experiments. */
    private static final int INTERVALS = 400;

    /** A size goes with the square of a width, so it needs a closer median. */
    private static final int INTERVALS_FOR_SIZE = 1000;

    /** Widths are kept to find their median, so this bounds the memory. */
    private static final int MOST_INTERVALS = 100_000;

    /** Where fits are not quick, there are so many times fewer experiments. */
    private static final int FEWER = 10;

    /** Fewer intervals than this would not place a median. */
    private static final int LEAST_INTERVALS = 100;

    /** A test of a whole term takes a fit of its own. Those that nobody asked for get one for each experiment, or else this many. */
    private static final int EXTRA_FITS = 12_000;

    /** Where fits are not quick, this many still let three terms be tested in every experiment. */
    private static final int EXTRA_COSTLY_FITS = 4_000;

    /** However many terms there are, each is tested often enough for a standard error of 2% at a power of 80%. */
    private static final int LEAST_TESTS = 400;

    /** What the experiments are simulated for. */
    enum Purpose {
        POWER,
        WIDTH,
        EVERYTHING
    }

    /** The user may say how many experiments there are. {@code extras} counts the tests of whole terms that nobody asked for. */
    static SimulationEffort of(Purpose purpose, boolean isQuick, OptionalInt wanted, int extras) {
        int divisor = isQuick ? 1 : FEWER;
        int bundle = BUNDLE / divisor;
        int experiments = wanted.orElse(EXPERIMENTS / divisor);
        int fits = Math.max(experiments, isQuick ? EXTRA_FITS : EXTRA_COSTLY_FITS);
        return switch (purpose) {
            case POWER -> new SimulationEffort(experiments, bundle, 0, Detail.TEST, 0);
            case WIDTH ->
                new SimulationEffort(
                        wanted.orElse(Math.max(2 * LEAST_INTERVALS, INTERVALS_FOR_SIZE / divisor)),
                        bundle,
                        MOST_INTERVALS,
                        Detail.COVERAGE,
                        0);
            case EVERYTHING ->
                new SimulationEffort(
                        experiments,
                        bundle,
                        Math.max(LEAST_INTERVALS, INTERVALS / divisor),
                        Detail.COVERAGE,
                        Math.max(LEAST_TESTS, fits / Math.max(1, extras)));
        };
    }

    /** What is worked out in the experiment of this number, from zero. */
    Detail detail(int experiment) {
        return experiment < intervals ? Detail.INTERVAL : rest;
    }
}
