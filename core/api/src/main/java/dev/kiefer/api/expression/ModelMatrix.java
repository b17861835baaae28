package dev.kiefer.api.expression;

import dev.kiefer.api.Location;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Turns terms into columns as R's {@code model.matrix} does, with treatment or sum contrasts. */
final class ModelMatrix {
    /** One column, with the labels of the variables of the term that it belongs to. */
    record Column(String name, List<String> variables, Value value) {
        String term() {
            return String.join(":", variables);
        }
    }

    static final String INTERCEPT = "(Intercept)";

    private final Expansion expansion;
    private final Location where;
    private final List<Factor> factors;
    private final boolean effects;
    private final List<Variable> variables = new ArrayList<>();

    ModelMatrix(Expansion expansion, Scope scope, Location where) {
        this.expansion = expansion;
        this.where = where;
        this.factors = scope.factors();
        this.effects = scope.hasEffects();
        for (Syntax syntax : expansion.variables()) {
            variables.add(Variable.of(syntax, scope, where));
        }
    }

    List<Factor> factors() {
        return factors;
    }

    /** The columns that the formula asks for. With no intercept, the first categorical variable keeps every category. */
    List<Column> asWritten() {
        return columns(expansion.hasIntercept());
    }

    /** The columns that would follow an intercept. */
    List<Column> afterIntercept() {
        List<Column> columns = columns(true);
        return columns.subList(1, columns.size());
    }

    private List<Column> columns(boolean intercept) {
        List<Column> columns = new ArrayList<>();
        if (intercept) {
            columns.add(new Column(INTERCEPT, List.of(INTERCEPT), Value.ONE));
        }
        boolean constantCovered = intercept;
        for (int t = 0; t < expansion.terms().size(); t++) {
            BitSet term = expansion.terms().get(t);
            List<Column> product = List.of();
            for (int v = term.nextSetBit(0); v >= 0; v = term.nextSetBit(v + 1)) {
                Variable variable = variables.get(v);
                Variable coded = variable.categorical() && constantCovered && hasMargin(t, v)
                        ? variable.contrasts(effects)
                        : variable;
                constantCovered |= variable.categorical();
                Limit.COLUMNS.check(
                        columns.size()
                                + Math.max(1, product.size()) * coded.names().size(),
                        where);
                product = extend(product, v, coded);
            }
            columns.addAll(product);
        }
        return columns;
    }

    /** Whether the term without the variable is empty or within an earlier term, so that contrasts are enough. */
    private boolean hasMargin(int term, int variable) {
        BitSet margin = (BitSet) expansion.terms().get(term).clone();
        margin.clear(variable);
        for (BitSet earlier : expansion.terms().subList(0, term)) {
            BitSet outside = (BitSet) margin.clone();
            outside.andNot(earlier);
            if (outside.isEmpty()) {
                return true;
            }
        }
        return margin.isEmpty();
    }

    /** Every product of a column so far with one of the variable's; the earlier varies fastest. */
    private List<Column> extend(List<Column> product, int index, Variable variable) {
        String label = expansion.variables().get(index).toString();
        List<Column> extended = new ArrayList<>();
        for (int k = 0; k < variable.names().size(); k++) {
            String name = variable.names().get(k);
            Value value = variable.values().get(k);
            if (product.isEmpty()) {
                extended.add(new Column(name, List.of(label), value));
            }
            for (Column column : product) {
                extended.add(new Column(
                        column.name() + ":" + name,
                        Stream.concat(column.variables().stream(), Stream.of(label))
                                .toList(),
                        column.value().times(value)));
            }
        }
        return extended;
    }
}
