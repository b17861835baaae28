package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.model.Term;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The two-factor interactions and squares that a model leaves out. Each factor in them is coded from −1 to 1, whatever the
 * model's own coding: in natural units a product is nearly a sum of main effects, and even a factorial would seem aliased.
 */
final class SecondOrder {
    /** One column of a term: what to call it, and how a formula computes it. */
    record Column(String name, String expression) {}

    private final List<Factor> factors;
    private final List<Term> terms;
    private final boolean isCentered;

    private SecondOrder(Study study, Study.Member member) {
        factors = study.region().factors();
        terms = member.model().terms();
        isCentered = member.source()
                .find(Scope.CODING.name())
                .filter(coding -> coding.text().startsWith("centered"))
                .isPresent();
    }

    static List<Column> of(Study study, Study.Member member) {
        return new SecondOrder(study, member).columns();
    }

    private List<Column> columns() {
        List<Factor> used = factors.stream()
                .filter(factor -> terms.stream().anyMatch(term -> term.factors().contains(factor.name())))
                .toList();
        List<List<Column>> coded = used.stream().map(this::coded).toList();
        List<Column> columns = new ArrayList<>();
        for (int a = 0; a < used.size(); a++) {
            for (int b = a + 1; b < used.size(); b++) {
                if (termsOf(Set.of(used.get(a).name(), used.get(b).name())).isEmpty()) {
                    columns.addAll(products(coded.get(a), coded.get(b)));
                }
            }
        }
        for (int a = 0; a < used.size(); a++) {
            Factor factor = used.get(a);
            boolean canCurve = !factor.isCategorical() && (factor.isContinuous() || factor.levelCount() > 2);
            if (canCurve && termsOf(Set.of(factor.name())).size() < 2) {
                Column linear = coded.get(a).get(0);
                columns.add(new Column(square(linear.name()), "I(" + linear.expression() + "^2)"));
            }
        }
        return columns;
    }

    /** As a formula writes it, unless the name is a phrase. */
    private static String square(String name) {
        return name.contains(" ") ? "the square of " + name : "I(" + name + "^2)";
    }

    private static List<Column> products(List<Column> left, List<Column> right) {
        return left.stream()
                .flatMap(one -> right.stream()
                        .map(other -> new Column(
                                one.name() + ":" + other.name(),
                                "I(" + one.expression() + " * " + other.expression() + ")")))
                .toList();
    }

    /** The model's terms in just these factors. */
    private List<Term> termsOf(Set<String> names) {
        return terms.stream()
                .filter(term -> Set.copyOf(term.factors()).equals(names))
                .toList();
    }

    private List<Column> coded(Factor factor) {
        String quoted = "`" + factor.name() + "`";
        if (factor.isCategorical()) {
            return contrasts(factor, quoted);
        }
        // A model in log(dose) would be extended by the square of log(dose).
        return List.of(termsOf(Set.of(factor.name())).stream()
                .filter(term -> !isCentered && term.variables().size() == 1)
                .map(term -> term.variables().get(0))
                .limit(1)
                .flatMap(variable -> scaled(factor, variable, variable).stream())
                .findFirst()
                .or(() -> scaled(factor, factor.name(), quoted).filter(any -> !isCentered))
                .orElse(new Column(factor.name(), quoted)));
    }

    /** Each category but the first, against the first. They sum to zero over the categories. */
    private static List<Column> contrasts(Factor factor, String quoted) {
        List<String> tests = factor.categories().stream()
                .map(category -> "(" + quoted + " == "
                        + (category.contains("\"") ? "'" + category + "'" : "\"" + category + "\"") + ")")
                .toList();
        return IntStream.range(1, tests.size())
                .mapToObj(k -> new Column(
                        factor.name() + (tests.size() > 2 ? factor.categories().get(k) : ""),
                        "(" + tests.get(k) + " - " + tests.get(0) + ")"))
                .toList();
    }

    /** A function of one factor mapped to −1 and 1 at the ends of its range, if it is one finite number that differs there. */
    private Optional<Column> scaled(Factor factor, String name, String variable) {
        try {
            Formula formula = Formula.parse(Node.of("~ 0 + " + variable), Scope.of(List.of(factor), Map.of()));
            double low = formula.row(new double[] {factor.lower()})[0];
            double high = formula.row(new double[] {factor.upper()})[0];
            double half = Math.abs(high - low) / 2;
            return formula.columns().size() == 1 && half > 0 && Double.isFinite(half)
                    ? Optional.of(new Column(
                            name,
                            "((" + variable + " - (" + Decimals.format((low + high) / 2) + ")) / "
                                    + Decimals.format(half) + ")"))
                    : Optional.empty();
        } catch (InputException needsMore) {
            return Optional.empty();
        }
    }
}
