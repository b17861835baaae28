package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Totals;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.engine.internal.rules.SheetSize;
import java.util.List;
import java.util.Optional;

/** A rule that compares totals, in each of some strata. */
record TotalsRule(Node written, List<Part> parts, RowVariables variables) {
    /** The rule as it reads in one stratum. */
    record Part(Stratum stratum, List<Totals> comparisons) {}

    List<Limit> limits(SheetSize size) {
        return parts.stream()
                .flatMap(part -> part.comparisons().stream().map(totals -> limit(totals, part.stratum(), size)))
                .toList();
    }

    /** Multiplying through by the divisor of the shares or means leaves sums, as long as they all have the same one. */
    private Limit limit(Totals totals, Stratum stratum, SheetSize size) {
        boolean isWhole = stratum.chosen().isEmpty();
        boolean hasSums = has(totals, Totals.Kind.COUNT) || has(totals, Totals.Kind.SUM);
        boolean hasOwnMeans = !isWhole && has(totals, Totals.Kind.MEAN);
        boolean hasShares = has(totals, Totals.Kind.SHARE) || (isWhole && has(totals, Totals.Kind.MEAN));
        if ((hasOwnMeans && (hasSums || hasShares))
                || (hasSums && hasShares && size.isCounted() && size.rows().isEmpty())) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    written.location(),
                    "the rule '" + totals.text()
                            + "' is not linear, because it mixes totals that are divided by different numbers of runs",
                    "Write it with count() and sum() alone.");
        }
        double[] multiples = totals.terms().stream()
                .mapToDouble(term -> term.multiple()
                        / (hasSums && isDivided(term) ? size.rows().orElse(1) : 1))
                .toArray();
        Field term = variables.ofRuns(Field.sum(
                totals.terms().stream()
                        .map(total -> stratum.masking(total.summand()))
                        .toList(),
                multiples,
                0));
        String name = isWhole ? totals.text() : totals.text() + " for " + stratum.describe();
        if (hasOwnMeans) {
            return new Limit(name, term, Optional.of(variables.ofRuns(stratum)), totals.relation(), totals.bound());
        }
        return hasSums
                ? Limit.onTotal(name, term, totals.relation(), totals.bound())
                : Limit.onMean(name, term, totals.relation(), totals.bound());
    }

    private static boolean has(Totals totals, Totals.Kind kind) {
        return totals.terms().stream().anyMatch(term -> term.kind() == kind);
    }

    private static boolean isDivided(Totals.Total term) {
        return term.kind() == Totals.Kind.SHARE || term.kind() == Totals.Kind.MEAN;
    }
}
