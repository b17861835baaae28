package dev.kiefer.api.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * How a table holds the one response of a run: {@code y}, {@code dead/total} or {@code cbind(dead, alive)}. It reads and
 * draws responses as the pair {y, n}, where y has variance φ V(μ)/n: a share of successes and its trials, or for other
 * families the response and one.
 *
 * @param columns one name, or two
 */
public record ResponseForm(Kind kind, List<String> columns) {
    /** The form of a model that does not name its response. */
    public static final ResponseForm Y = new ResponseForm(Kind.SINGLE, List.of("y"));

    /** What the columns are. */
    public enum Kind {
        /** The response itself; for a binomial one, the successes in the family's trials. */
        SINGLE,
        /** Successes and trials. */
        SHARE,
        /** Successes and failures. */
        COUNTS
    }

    public ResponseForm {
        columns = List.copyOf(columns);
        if (columns.size() != (kind == Kind.SINGLE ? 1 : 2)) {
            throw new IllegalArgumentException("wrong number of columns for " + kind + ": " + columns);
        }
    }

    /** The pair {y, n} of a row; empty if the run is not yet made, or had no trials. */
    public Optional<double[]> read(Table data, int row, Family family) {
        int first = data.column(columns.get(0));
        int second = data.column(columns.get(columns.size() - 1));
        if (data.isMissing(row, first) && (kind != Kind.COUNTS || data.isMissing(row, second))) {
            return Optional.empty();
        }
        for (int column : new int[] {first, second}) {
            if (data.isMissing(row, column)) {
                throw data.error(
                        row,
                        column,
                        "is missing, though the run has a result",
                        "Fill in both " + String.join(" and ", columns) + ", or neither.");
            }
        }
        if (family.trials().isEmpty()) {
            return Optional.of(new double[] {measurement(data, row, first, family), 1});
        }
        double[] counts = kind == Kind.SINGLE
                ? ofStatedTrials(data, row, first, family.trials().getAsInt())
                : ofOwnTrials(data, row, first, second);
        return counts[1] == 0 ? Optional.empty() : Optional.of(new double[] {counts[0] / counts[1], counts[1]});
    }

    private double measurement(Table data, int row, int column, Family family) {
        if (kind != Kind.SINGLE) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    new Location(data.source(), 0),
                    "the response has two columns, " + String.join(" and ", columns)
                            + ", but the family does not count successes",
                    "Use the binomial family, or name one column; for a rate, add offset(log(" + columns.get(1)
                            + ")) to the formula.");
        }
        double response = data.number(row, column);
        Optional<String> objection = family.objection(response);
        if (objection.isPresent()) {
            throw data.error(row, column, objection.get(), "Correct it, or leave it empty if the run was not made.");
        }
        return response;
    }

    private static double[] ofStatedTrials(Table data, int row, int column, int trials) {
        boolean isWord = data.text(row, column).chars().noneMatch(Character::isDigit);
        if (trials == 1 && isWord) {
            return new double[] {Cells.binary(data, row, column) ? 1 : 0, 1};
        }
        double successes = Cells.count(data, row, column);
        if (successes > trials) {
            throw data.error(
                    row,
                    column,
                    "is more successes than the " + (trials == 1 ? "one trial" : trials + " trials") + " of a run",
                    "Correct it; or give the family its trials, or write the response as successes/total.");
        }
        return new double[] {successes, trials};
    }

    private double[] ofOwnTrials(Table data, int row, int first, int second) {
        double other = Cells.count(data, row, second);
        if (kind == Kind.SHARE && other == 1 && data.text(row, first).chars().noneMatch(Character::isDigit)) {
            return ofStatedTrials(data, row, first, 1);
        }
        double successes = Cells.count(data, row, first);
        if (kind == Kind.SHARE && successes > other) {
            throw data.error(
                    row,
                    first,
                    "is more successes than the " + data.text(row, second) + " trials in column "
                            + data.columns().get(second),
                    "Correct one of the two.");
        }
        return new double[] {successes, kind == Kind.SHARE ? other : successes + other};
    }

    /** The unit deviance of a share of successes at a predictor. It stays accurate where the mean rounds to zero or one. */
    public static double devianceOfShare(Link link, double share, double predictor) {
        return 2
                * ((share > 0 ? share * (Math.log(share) - link.logMean(predictor)) : 0)
                        + (share < 1 ? (1 - share) * (Math.log1p(-share) - link.logComplement(predictor)) : 0));
    }

    /** A random pair {y, n} of one run of a design. */
    public static double[] draw(Family family, double mean, RandomGenerator random) {
        return new double[] {family.draw(mean, random), family.trials().orElse(1)};
    }

    /**
     * Which way a response pulls its predictor for ever: 1 or −1 if it is at an end of the family's range that the link
     * reaches only at that infinity, and otherwise 0. It gives the {@link Likelihood#separationForms()}.
     */
    public static int pull(Family family, Link link, double response) {
        if (response > family.lowestMean() && response < family.highestMean()) {
            return 0;
        }
        double predictor = link.predictor(response);
        return Math.abs(predictor) > 1e12 ? (int) Math.signum(predictor) : 0;
    }
}
