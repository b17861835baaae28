package dev.kiefer.api.expression;

import dev.kiefer.api.Node;
import dev.kiefer.api.rule.Limit.Relation;
import java.util.List;
import java.util.Set;

/**
 * A comparison of totals over the run sheet with a number, such as {@code count(dose == 0) - 2*count(dose > 50) >= 0}.
 *
 * @param text the comparison as it was written
 * @param jumps the conditions within the totals
 */
public record Totals(String text, List<Total> terms, Relation relation, double bound, List<Condition> jumps) {
    static final Set<String> MAY_BE_EMPTY = Set.of("count", "share");

    /** A multiple of the sum or the mean of an expression over the rows. */
    public record Total(double multiple, Kind kind, Expression summand) {
        Total times(double factor) {
            return new Total(factor * multiple, kind, summand);
        }
    }

    /** The function that makes a total. */
    public enum Kind {
        COUNT,
        SUM,
        SHARE,
        MEAN
    }

    /** Reads a rule, which may chain comparisons or join them with {@code and}. */
    public static List<Totals> parse(Node text, Scope scope) {
        return new TotalsReader(scope, text).comparisons();
    }
}
