package dev.kiefer.engine;

import java.util.Optional;
import java.util.OptionalInt;

/** What to assess, and against what. Immutable. */
public final class Comparison {
    private static final int MOST_DRAWS = 1_000_000;

    private final Plan design;
    private final Optional<Plan> rival;
    private final OptionalInt draws;

    private Comparison(Plan design, Optional<Plan> rival, OptionalInt draws) {

        Analysis.requireCount("draws", draws, MOST_DRAWS);
        this.design = design;
        this.rival = rival;
        this.draws = draws;
    }

    public static Comparison of(Plan design) {
        return new Comparison(design, Optional.empty(), OptionalInt.empty());
    }

    public Comparison against(Plan other) {
        return new Comparison(design, Optional.of(other), draws);
    }

    public Comparison withDraws(int count) {
        return new Comparison(design, rival, OptionalInt.of(count));
    }

    public Plan design() {
        return design;
    }

    /** If absent, the optimum; and for the distribution under a prior, each draw's own local optimum. */
    public Optional<Plan> rival() {
        return rival;
    }

    /** The draws from the prior, for the distribution of the efficiency; if absent, a number that suits the problem. */
    public OptionalInt draws() {
        return draws;
    }
}
