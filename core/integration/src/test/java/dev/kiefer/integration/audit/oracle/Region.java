package dev.kiefer.integration.audit.oracle;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs that a problem allows. Its only kind of equation is a mixture's: a sum of factors equals a number. */
final class Region {
    private static final Pattern MIXTURE = Pattern.compile("(\\w+(?: \\+ \\w+)+) == ([\\d.]+)");

    final List<Factor> factors;
    final List<String> names;
    final List<Integer> mixed = new ArrayList<>();

    private final List<Term> strict = new ArrayList<>();
    private final List<Term> lenient = new ArrayList<>();
    private final List<double[]> candidates = new ArrayList<>();
    private final Map<String, Integer> categories = new HashMap<>();

    /** The names that rules may use: the factors, and then any further columns of the candidates. */
    private final List<String> variables;

    private final Map<double[], double[]> wholeRows = new TreeMap<>(Arrays::compare);
    private double total;

    Region(Entry problem, Path file) {
        Entry stated = problem.get("factors");
        names = stated.keys();
        factors =
                names.stream().map(name -> Factor.read(name, stated.get(name))).toList();
        factors.forEach(factor -> factor.categories()
                .forEach(name -> categories.put(name, factor.categories().indexOf(name))));
        for (String constraint : problem.get("constraints", List.of()).texts()) {
            strict.add(Expression.of(constraint, names, categories, 0));
            lenient.add(Expression.of(constraint, names, categories, 1e-9));
            Matcher mixture = MIXTURE.matcher(constraint);
            if (mixture.matches()) {
                Arrays.stream(mixture.group(1).split(" \\+ "))
                        .map(names::indexOf)
                        .forEach(mixed::add);
                total = Double.parseDouble(mixture.group(2));
            }
        }
        List<List<String>> table = problem.has("candidates")
                ? cells(file.resolveSibling(problem.get("candidates").text()))
                : List.of(names);
        variables = table.get(0);
        table.stream().skip(1).forEach(this::addCandidate);
    }

    private void addCandidate(List<String> cells) {
        double[] run = run(cells);
        double[] others =
                cells.stream().skip(run.length).mapToDouble(Double::parseDouble).toArray();
        if (meets(lenient, run) && wholeRows.putIfAbsent(run, Vectors.join(run, others)) == null) {
            candidates.add(run);
        }
    }

    /** The rows of a table whose columns are the factors, in order. */
    List<double[]> table(Path file) {
        return cells(file).stream().skip(1).map(this::run).toList();
    }

    private static List<List<String>> cells(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .map(line -> List.of(line.split(",")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double[] run(List<String> cells) {
        return IntStream.range(0, factors.size())
                .mapToDouble(j -> factors.get(j).parse(cells.get(j)))
                .toArray();
    }

    Factor factor(String name) {
        return factors.get(names.indexOf(name));
    }

    /** An expression or a condition in a rule, as a function of a run. */
    ToDoubleFunction<double[]> term(String text) {
        Term term = Expression.exact(text, variables, categories);
        return run -> term.at(wholeRows.getOrDefault(run, run));
    }

    /** The condition that a factor has a value. */
    String is(String name, double value) {
        String quote = factor(name).categories().isEmpty() ? "" : "\"";
        return name + " == " + quote + factor(name).text(value) + quote;
    }

    /** The condition for each combination of some factors' levels that the region allows. */
    List<String> strata(List<String> by) {
        if (by.isEmpty()) {
            return List.of("1");
        }
        SplittableRandom random = new SplittableRandom(5);
        List<double[]> all = all(20_000);
        return (all.isEmpty() ? Stream.generate(() -> any(random)).limit(3000) : all.stream())
                .map(run -> by.stream()
                        .map(name -> is(name, run[names.indexOf(name)]))
                        .collect(Collectors.joining(" and ")))
                .distinct()
                .toList();
    }

    boolean isFinite() {
        return !candidates.isEmpty() || factors.stream().noneMatch(Factor::isContinuous);
    }

    boolean isConstrained() {
        return !strict.isEmpty();
    }

    /** Whether a run is allowed, but for rounding errors in the constraints. */
    boolean contains(double[] run) {
        return IntStream.range(0, run.length).allMatch(j -> factors.get(j).allows(run[j]))
                && meets(lenient, run)
                && (candidates.isEmpty() || candidates.stream().anyMatch(row -> distance(row, run) < 1e-9));
    }

    /** Whether a run meets the constraints exactly; of the ranges, only a mixture's are checked. */
    boolean admits(double[] run) {
        for (int j : mixed) {
            if (!factors.get(j).allows(run[j])) {
                return false;
            }
        }
        return meets(strict, run);
    }

    private static boolean meets(List<Term> constraints, double[] run) {
        for (Term constraint : constraints) {
            if (constraint.at(run) == 0) {
                return false;
            }
        }
        return true;
    }

    /** The largest difference in a factor, as a share of its range. */
    double distance(double[] a, double[] b) {
        double distance = 0;
        for (int j = 0; j < a.length; j++) {
            distance = Math.max(
                    distance,
                    Math.abs(factors.get(j).place(a[j]) - factors.get(j).place(b[j])));
        }
        return distance;
    }

    /** The run in which one component makes up the mixture's total. */
    double[] filled(double[] run, int component) {
        double rest = total;
        for (int j : mixed) {
            rest -= j == component ? 0 : run[j];
        }
        return Vectors.with(run, component, rest);
    }

    /** Every run, or none if there are more than {@code most}. */
    List<double[]> all(int most) {
        if (!candidates.isEmpty()) {
            return candidates;
        }
        List<double[]> runs = List.of(new double[0]);
        for (Factor factor : factors) {
            if ((long) runs.size() * factor.levels().size() > most) {
                return List.of();
            }
            runs = runs.stream()
                    .flatMap(run -> factor.levels().stream().map(level -> Vectors.join(run, level)))
                    .toList();
        }
        return runs.stream().filter(run -> meets(lenient, run)).toList();
    }

    double[] any(SplittableRandom random) {
        if (!candidates.isEmpty()) {
            return candidates.get(random.nextInt(candidates.size()));
        }
        double[] run = new double[factors.size()];
        do {
            for (int j = 0; j < run.length; j++) {
                run[j] = factors.get(j).any(random);
            }
            run = filled(run, random);
        } while (!admits(run));
        return run;
    }

    /** A run about {@code radius} of the ranges from another, in one factor or in most. */
    double[] near(double[] from, double radius, SplittableRandom random) {
        if (!candidates.isEmpty()) {
            return any(random);
        }
        double[] run = from.clone();
        int chosen = random.nextInt(run.length);
        boolean alone = random.nextBoolean();
        for (int j = 0; j < run.length; j++) {
            if (j == chosen || (!alone && random.nextInt(4) > 0)) {
                run[j] = factors.get(j).near(run[j], radius, random);
            }
        }
        run = filled(run, random);
        return admits(run) ? run : pulledIn(run, random).orElse(from);
    }

    /** The run in which any one component makes up the total, if there is a mixture. */
    double[] filled(double[] run, SplittableRandom random) {
        return mixed.isEmpty() ? run : filled(run, mixed.get(random.nextInt(mixed.size())));
    }

    /** Where the line from a forbidden run to a random one, at the same levels, enters the region. */
    private Optional<double[]> pulledIn(double[] outside, SplittableRandom random) {
        double[] inside = any(random);
        Arrays.setAll(inside, j -> factors.get(j).isContinuous() ? inside[j] : outside[j]);
        return admits(inside) ? Optional.of(edge(inside, outside, this::admits)) : Optional.empty();
    }

    /** The last point on the line from {@code inside} to {@code outside} that passes a test, by bisection. */
    static double[] edge(double[] inside, double[] outside, Predicate<double[]> test) {
        double[] last = inside;
        double[] line = Vectors.plus(outside, -1, inside);
        for (double share = 0.5; share > 1e-15; share /= 2) {
            double[] next = Vectors.plus(last, share, line);
            last = test.test(next) ? next : last;
        }
        return last;
    }
}
