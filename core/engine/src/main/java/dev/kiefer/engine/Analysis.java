package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.OptionalInt;

/** How results, real or simulated, are analysed. Immutable. */
public final class Analysis {

    private static final int MOST_SIMULATIONS = 100_000_000;
    private static final int MOST_RESPONDENTS = 1_000_000;
    private static final int MOST_DRAWS = 100_000;

    private final double alpha;
    private final OptionalInt simulations;
    private final OptionalInt draws;
    private final boolean countsPending;
    private final OptionalInt respondents;
    private final double dropout;

    private Analysis(
            double alpha,
            OptionalInt simulations,
            OptionalInt draws,
            boolean countsPending,
            OptionalInt respondents,
            double dropout) {
        if (!(alpha >= 1e-12 && alpha < 1)) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "alpha is " + alpha,
                    "Give the level of the test as a number between 0 and 1, such as 0.05.");
        }
        if (!(dropout >= 0 && dropout < 1)) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "the share that drops out is " + dropout,
                    "Give a share from 0 to below 1, such as 0.15, or a percentage, such as 15%.");
        }
        requireCount("simulations", simulations, MOST_SIMULATIONS);
        requireCount("draws", draws, MOST_DRAWS);
        requireCount("respondents", respondents, MOST_RESPONDENTS);
        this.respondents = respondents;
        this.dropout = dropout;
        this.alpha = alpha;
        this.simulations = simulations;
        this.draws = draws;
        this.countsPending = countsPending;
    }

    static void requireCount(String what, OptionalInt given, int most) {
        int count = given.orElse(1);
        if (count < 1 || count > most) {
            throw new InputException(
                    count < 1 ? InputException.Kind.INVALID : InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    "the number of " + what + " is " + count,
                    "Give a number from 1 to the limit of " + most + " " + what + ".");
        }
    }

    /** Tests at the 5% level. */
    public static Analysis defaults() {
        return new Analysis(0.05, OptionalInt.empty(), OptionalInt.empty(), false, OptionalInt.empty(), 0);
    }

    public Analysis withAlpha(double level) {
        return new Analysis(level, simulations, draws, countsPending, respondents, dropout);
    }

    public Analysis withSimulations(int count) {
        return new Analysis(alpha, OptionalInt.of(count), draws, countsPending, respondents, dropout);
    }

    public Analysis withDraws(int count) {
        return new Analysis(alpha, simulations, OptionalInt.of(count), countsPending, respondents, dropout);
    }

    public Analysis countingPending(boolean counted) {
        return new Analysis(alpha, simulations, draws, counted, respondents, dropout);
    }

    public Analysis withRespondents(int count) {
        return new Analysis(alpha, simulations, draws, countsPending, OptionalInt.of(count), dropout);
    }

    public Analysis withDropout(double share) {
        return new Analysis(alpha, simulations, draws, countsPending, respondents, share);
    }

    /** The chance that a simulated run, block or respondent gives no results; by default zero. */
    public double dropout() {
        return dropout;
    }

    /** How many people answer a simulated choice survey, taking its versions in turn; by default each set is answered once. */
    public OptionalInt respondents() {
        return respondents;
    }

    /** Whether the next runs are chosen as if the rows that have no result yet had been made; by default they are left out. */
    public boolean countsPending() {
        return countsPending;
    }

    /** The level of each test; intervals cover 1 − alpha. */
    public double alpha() {
        return alpha;
    }

    /** How many experiments to simulate; by default as many as the model makes affordable. */
    public OptionalInt simulations() {
        return simulations;
    }

    /** How many draws of the posterior the next runs are chosen for; by default as many as the criterion makes affordable. */
    public OptionalInt draws() {
        return draws;
    }
}
