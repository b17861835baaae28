package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What to assess, and against what. Immutable. */
public final class Comparison {
    private static final int MOST_DRAWS = 1_000_000;

    /** More columns than this fit neither a terminal nor a page, and more series cannot be told apart in a plot. */
    private static final int MOST_DESIGNS = 6;

    private final List<Plan> designs;
    private final Optional<Plan> rival;
    private final OptionalInt draws;
    private final DiagnosticOptions diagnostics;

    private Comparison(List<Plan> designs, Optional<Plan> rival, OptionalInt draws, DiagnosticOptions diagnostics) {
        Analysis.requireCount("draws", draws, MOST_DRAWS);
        this.designs = designs;
        this.rival = rival;
        this.draws = draws;
        this.diagnostics = diagnostics;
    }

    public static Comparison of(Plan design) {
        return of(List.of(design));
    }

    /** Up to six designs, to be set side by side. One that is listed twice counts once. */
    public static Comparison of(List<? extends Plan> designs) {
        List<Plan> distinct =
                designs.stream().<Plan>map(plan -> plan).distinct().toList();
        if (distinct.isEmpty() || distinct.size() > MOST_DESIGNS) {
            throw new InputException(
                    distinct.isEmpty() ? InputException.Kind.INVALID : InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    "there are " + distinct.size() + " designs to assess",
                    "Give from 1 to the limit of " + MOST_DESIGNS + " at a time.");
        }
        return new Comparison(distinct, Optional.empty(), OptionalInt.empty(), DiagnosticOptions.defaults());
    }

    public Comparison against(Plan other) {
        return new Comparison(designs, Optional.of(other), draws, diagnostics);
    }

    public Comparison withDraws(int count) {
        return new Comparison(designs, rival, OptionalInt.of(count), diagnostics);
    }

    public Comparison withDiagnostics(DiagnosticOptions options) {
        return new Comparison(designs, rival, draws, options);
    }

    public DiagnosticOptions diagnostics() {
        return diagnostics;
    }

    /** The first of the designs. */
    public Plan design() {
        return designs.get(0);
    }

    public List<Plan> designs() {
        return designs;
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
