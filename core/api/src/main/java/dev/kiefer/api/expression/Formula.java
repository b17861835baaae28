package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.expression.ModelMatrix.Column;
import dev.kiefer.api.model.Term;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A model formula as in R: the columns f(x) of the predictor η = f(x)′θ + offset(x), in R's order and with R's names. */
public final class Formula {
    private final String text;
    private final Optional<ResponseTerm> response;
    private final ModelMatrix matrix;
    private final List<Column> columns;
    private final List<String> names;
    private final Map<String, Value> offsets;
    private final Expression offset;
    private final Program program;

    private Formula(
            String text,
            Optional<ResponseTerm> response,
            ModelMatrix matrix,
            List<Column> columns,
            Map<String, Value> offsets) {
        this.text = text;
        this.response = response;
        this.matrix = matrix;
        this.columns = columns;
        this.offsets = offsets;
        List<String> labels = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (Column column : columns) {
            labels.add(column.name());
            values.add(column.value());
        }
        names = List.copyOf(labels);
        program = new Program(values);
        offset = new Expression(
                offsets.isEmpty() ? Value.ZERO : Value.fold(Operation.ADD, List.copyOf(offsets.values())));
    }

    /** Reads {@code response ~ terms}; the response, and then the tilde, may be left out. There may be no columns. */
    public static Formula parse(Node text, Scope scope) {
        return parse(text, scope, warning -> {});
    }

    /** Reads a formula in the problem's factors, in the model's {@link Scope#CODING}, and warns of likely slips. */
    public static Formula read(Node text, Options given) {
        return parse(text, Scope.of(given), warning -> given.warn(text, warning));
    }

    private static Formula parse(Node text, Scope scope, Consumer<String> warn) {
        Location where = text.location();
        Syntax syntax = Parser.parse(text);
        boolean hasTilde = syntax.isOperator("~");
        if (hasTilde && syntax.first().isOperator("~")) {
            throw text.error("the formula has more than one ~", "Write it as response ~ terms.");
        }
        if (syntax.isOperator("==")
                && syntax.first().kind == Syntax.Kind.NAME
                && scope.factorIndex(syntax.first().text) < 0) {
            throw text.error(
                    "the formula has = in place of ~",
                    "Write it as " + syntax.first() + " ~ terms, with no coefficients.");
        }
        Optional<ResponseTerm> response = hasTilde && syntax.parts.size() == 2
                ? Optional.of(new ResponseTerm(syntax.first(), where))
                : Optional.empty();
        if (response.isPresent()
                && syntax.first().kind == Syntax.Kind.NAME
                && scope.factorIndex(syntax.first().text) >= 0) {
            throw text.error(
                    syntax.first() + " is both a factor and the response",
                    "Give the response another name, or remove it from factors.");
        }
        Expansion expansion = new Expansion(hasTilde ? syntax.last() : syntax, scope, where);
        expansion.warnings().forEach(warn);
        Map<String, Value> offsets = new LinkedHashMap<>();
        for (Syntax offset : expansion.offsets()) {
            // An offset has no parameter to absorb a change of units, so coding leaves it alone.
            offsets.put("offset(" + offset + ")", new Arithmetic(scope.natural(), where).value(offset));
        }
        ModelMatrix matrix = new ModelMatrix(expansion, scope, where);
        Formula formula = new Formula(text.text().strip(), response, matrix, matrix.asWritten(), offsets);
        for (String name : formula.names) {
            if (formula.names.indexOf(name) != formula.names.lastIndexOf(name)) {
                throw text.error(
                        "two columns of the formula are both called " + name, "Rename a factor or a category.");
            }
        }
        return formula;
    }

    /** An option that holds a formula in the problem's factors, in the model's {@link Scope#CODING}. */
    public static Option<Formula> option(String name, String summary) {
        return Option.of(name, summary, Option.Shape.TEXT, Formula::read);
    }

    /** The names of the columns, which are those of the parameters. */
    public List<String> columns() {
        return names;
    }

    /** The term that a column belongs to, such as {@code strain:dose} for {@code strainA:dose}. */
    private String term(int column) {
        return columns.get(column).term();
    }

    /** The whole terms, without the intercept. */
    public List<Term> terms() {
        Map<List<String>, List<Integer>> members = new LinkedHashMap<>();
        for (int j = hasIntercept() ? 1 : 0; j < columns.size(); j++) {
            members.computeIfAbsent(columns.get(j).variables(), variables -> new ArrayList<>())
                    .add(j);
        }
        List<Term> terms = new ArrayList<>();
        members.forEach((variables, own) -> {
            Expression first = new Expression(columns.get(own.get(0)).value());
            List<String> factors = IntStream.range(0, matrix.factors().size())
                    .filter(first::usesFactor)
                    .mapToObj(j -> matrix.factors().get(j).name())
                    .toList();
            terms.add(new Term(term(own.get(0)), own, variables, factors));
        });
        return terms;
    }

    /** Whether the first column is the intercept. */
    public boolean hasIntercept() {
        return !names.isEmpty() && names.get(0).equals(ModelMatrix.INTERCEPT);
    }

    /** The formula for a model whose intercept is elsewhere or cancels: no intercept, and first categories as baselines. */
    public Formula withoutIntercept() {
        return new Formula(text, response, matrix, matrix.afterIntercept(), offsets);
    }

    public Optional<ResponseTerm> response() {
        return response;
    }

    /** Whether every column, and the offset, is written as a linear function of the factors. */
    public boolean isFirstOrder() {
        return offset.isLinearIn(factor -> true)
                && columns.stream().allMatch(column -> column.value().isLinearIn(factor -> true));
    }

    public boolean hasOffset() {
        return !offsets.isEmpty();
    }

    /** The sum of the offsets; zero if there are none. */
    public Expression offset() {
        return offset;
    }

    /** f(x) at one point. */
    public double[] row(double[] point) {
        return program.run(point, Expression.NONE);
    }

    /**
     * f(x) at each point, as {@code [column][lane]}, with nothing copied: the columns may be the batch's own, or shared.
     * Only read them, and only while the scratch is open.
     */
    public double[][] view(Batch points, Scratch scratch) {
        return program.run(Operation.FACTOR, points, Expression.NONE, scratch);
    }

    /** Writes f(x) at each point, as {@code out[column][lane]}. */
    public void fill(Batch points, double[][] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][] view = view(points, scratch);
            for (int j = 0; j < view.length; j++) {
                System.arraycopy(view[j], 0, out[j], 0, points.size());
            }
        }
    }

    /** Writes η at each point, given the points' columns from {@link #view} or {@link #fill}. */
    public void predictor(Batch points, double[][] columns, double[] coefficients, double[] out) {
        Columns.combine(out, coefficients, columns, names.size(), points.size());
        if (hasOffset()) {
            try (Scratch scratch = Scratch.open()) {
                double[] shift = scratch.column();
                offset.evaluate(points, Expression.NONE, shift);
                Columns.addScaled(out, 1, shift, points.size());
            }
        }
    }

    /** Writes η at one point for each vector of coefficients, and returns f(x). */
    public double[] predictorAcross(double[] point, Batch coefficients, double[] out) {
        double[] row = row(point);
        Arrays.fill(out, 0, coefficients.size(), offset.evaluate(point, Expression.NONE));
        for (int j = 0; j < row.length; j++) {
            Columns.addScaled(out, row[j], coefficients.column(j), coefficients.size());
        }
        return row;
    }

    /** η at one point. */
    public double predictor(double[] point, double[] coefficients) {
        return Columns.dot(row(point), coefficients, names.size()) + offset.evaluate(point, Expression.NONE);
    }

    /** An error with no place that names the first column or offset that is not finite at the point, if there is one. */
    public Optional<InputException> objection(double[] point) {
        double[] row = row(point);
        for (int j = 0; j < row.length; j++) {
            if (!Double.isFinite(row[j])) {
                return Optional.of(undefined(term(j), row[j], control(term(j), point)));
            }
        }
        for (Map.Entry<String, Value> entry : offsets.entrySet()) {
            double value = new Expression(entry.getValue()).evaluate(point, Expression.NONE);
            if (!Double.isFinite(value)) {
                return Optional.of(undefined(entry.getKey(), value, ""));
            }
        }
        return Optional.empty();
    }

    /** How to keep a control, if the term is the logarithm of a factor that is zero at the point. */
    private String control(String term, double[] point) {
        List<Factor> factors = matrix.factors();
        for (int j = 0; j < factors.size(); j++) {
            String name = Deparse.name(factors.get(j).name());
            Matcher logarithm = Pattern.compile("\\b(log|ln|log2|log10)\\(" + Pattern.quote(name) + "\\)")
                    .matcher(term);
            if (logarithm.find() && point[j] == 0) {
                return " To keep a control at " + name + " = 0, give it a mean of its own: replace " + logarithm.group()
                        + " by (I(" + name + " == 0) + ifelse(" + name + " > 0, " + logarithm.group() + ", 0))"
                        + (factors.get(j).isContinuous()
                                ? ", and give " + name + " a step or levels, so that it has a lowest value above zero."
                                : ".");
            }
        }
        return "";
    }

    private static InputException undefined(String term, double value, String hint) {
        return new InputException(
                InputException.Kind.UNDEFINED,
                Location.NOWHERE,
                "the term " + term + " is " + (Double.isNaN(value) ? "undefined" : "undefined (infinite)"),
                "Narrow the factor's range or add a constraint to leave such settings out, or change the term." + hint);
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }
}
