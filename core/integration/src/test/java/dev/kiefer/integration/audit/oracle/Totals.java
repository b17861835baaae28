package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A rule that compares multiples of counts and sums, or of shares and means, with a number. */
final class Totals {
    private static final Pattern TOTAL = Pattern.compile("\\b(count|sum|share|mean)\\(");
    private static final Pattern RELATION = Pattern.compile("(.*)([<>=]=)(.*)");

    private final List<ToDoubleFunction<double[]>> terms = new ArrayList<>();
    private final String relation;
    private final double[] multiples;
    private final double bound;
    private String kind = "";

    Totals(String text, Function<String, ToDoubleFunction<double[]>> reader) {
        Matcher sides = RELATION.matcher(withNamedTotals(text, reader));
        if (!sides.matches()) {
            throw new IllegalArgumentException("cannot read " + text);
        }
        List<String> names =
                IntStream.range(0, terms.size()).mapToObj(k -> "t" + k).toList();
        Term difference = Expression.of(sides.group(1) + " - (" + sides.group(3) + ")", names);
        relation = sides.group(2);
        multiples = difference.gradient(new double[names.size()], 0);
        bound = -difference.at(new double[names.size()]);
    }

    /** The text with t0, t1 and so on in place of its totals, whose terms are read on the way. */
    private String withNamedTotals(String text, Function<String, ToDoubleFunction<double[]>> reader) {
        Matcher total = TOTAL.matcher(text);
        if (!total.find()) {
            return text;
        }
        int end = total.end();
        for (int depth = 1; depth > 0; end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        String inside = text.substring(total.end(), end - 1);
        String name = "t" + terms.size();
        kind = total.group(1);
        terms.add(reader.apply(inside.isEmpty() ? "1" : inside));
        return text.substring(0, total.start()) + name + withNamedTotals(text.substring(end), reader);
    }

    /** The limit on the rows for which {@code stratum} is one. A share is still one of all rows, and a mean is not. */
    Limit within(ToDoubleFunction<double[]> stratum, String rule) {
        ToDoubleFunction<double[]> term = run -> stratum.applyAsDouble(run)
                * IntStream.range(0, multiples.length)
                        .mapToDouble(k -> multiples[k] * terms.get(k).applyAsDouble(run))
                        .sum();
        return switch (kind) {
            case "share" -> Limit.of(rule, run -> term.applyAsDouble(run) - bound, relation, 0);
            case "mean" ->
                Limit.of(rule, run -> term.applyAsDouble(run) - bound * stratum.applyAsDouble(run), relation, 0)
                        .withOffset(bound);
            default -> Limit.of(rule, term, relation, bound);
        };
    }
}
