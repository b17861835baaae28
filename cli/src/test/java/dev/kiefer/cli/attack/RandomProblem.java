package dev.kiefer.cli.attack;

import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A seeded random problem, and its region stated a second time in plain Java. */
final class RandomProblem {
    private record Axis(double lower, double upper, int levels) {}

    final Problem problem;
    final String criterion;
    final double[] vector;
    final List<String> subset;
    final List<double[]> points = new ArrayList<>();
    boolean averaged = true;

    private final SplittableRandom random;
    private final ProblemBuilder builder = Problem.builder();
    private final List<Axis> axes = new ArrayList<>();
    private final List<String> terms = new ArrayList<>();
    private Predicate<double[]> constraint = point -> true;
    private boolean mixture;
    private int columns = 1;

    RandomProblem(long seed) {
        random = new SplittableRandom(seed);
        int numeric = 1 + random.nextInt(random.nextInt(4) == 0 ? 4 : 2);
        boolean coded = addFactors(numeric);
        addTerms(numeric);
        ModelSpec model = ModelSpec.of(Spec.of("glm")
                .with("formula", "~ " + String.join(" + ", terms))
                .with("coding", coded ? "centered" : "natural"));
        builder.model(withParameters(model));
        criterion = pick("D", "D", "D", "A", "A", "E", "c", "c", "Ds", "I", "G");
        vector = random.doubles(columns, -1, 1).toArray();
        if (random.nextBoolean()) {
            Arrays.fill(vector, 0);
            vector[random.nextInt(columns)] = 1;
        }
        subset = numeric > 1 ? List.of("x0", "x1") : List.of("x0");
        builder.criterion(
                switch (criterion) {
                    case "c" -> Spec.of("c").with("vector", vector);
                    case "Ds" -> Spec.of("Ds").with("of", subset);
                    default -> Spec.of(criterion);
                });
        if (random.nextInt(8) == 0) {
            builder.runs(columns + random.nextInt(8));
        }
        problem = builder.build();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private boolean addFactors(int numeric) {
        int cut = numeric < 2 ? -1 : random.nextInt(8);
        mixture = cut == 3 && numeric == 3;
        boolean natural = (cut < 0 || cut > 3) && random.nextInt(3) == 0;
        for (int j = 0; j < numeric; j++) {
            double width = natural ? Math.pow(10, random.nextInt(-4, 6)) : mixture ? 1 : 2;
            double lower = natural ? width * random.nextInt(-1, 30) : mixture ? 0 : -1;
            int levels = random.nextInt(4) == 0 && !mixture ? random.nextInt(5, 40) : 0;
            axes.add(new Axis(lower, lower + width, levels));
            if (levels == 0) {
                builder.range("x" + j, lower, lower + width);
            } else {
                builder.grid("x" + j, lower, lower + width, levels);
            }
        }
        double bound = Math.rint(random.nextDouble(30, 120)) / 100;
        if (mixture) {
            builder.constraint("x0 + x1 + x2 == 1");
        } else if (cut == 0) {
            builder.constraint("x0 + 0.7*x1 <= " + bound);
            constraint = x -> x[0] + 0.7 * x[1] <= bound - 1e-12;
        } else if (cut == 1) {
            builder.constraint("x0^2 + x1^2 <= " + (bound + 0.4));
            constraint = x -> x[0] * x[0] + x[1] * x[1] <= bound + 0.4 - 1e-12;
        } else if (cut == 2) {
            builder.constraint("not (x0 > 0.3 and x1 < " + (bound - 1) + ")");
            constraint = x -> !(x[0] > 0.3 - 1e-12 && x[1] < bound - 1 + 1e-12);
        }
        return natural;
    }

    private void addTerms(int numeric) {
        int order = random.nextInt(numeric > 3 ? 2 : 3);
        for (int j = 0; j < numeric; j++) {
            terms.add("x" + j);
            if (order == 2 && !mixture) {
                terms.add("I(x" + j + "^2)");
            }
            for (int k = 0; k < j && order > 0; k++) {
                terms.add("x" + k + ":x" + j);
            }
        }
        columns = terms.size() + (mixture ? 0 : 1);
        if (mixture) {
            terms.add("0");
        } else if (random.nextInt(5) == 0) {
            builder.categories("group", "a", "b", "c");
            axes.add(new Axis(0, 2, 3));
            terms.add("group");
            columns += 2;
        }
    }

    private ModelSpec withParameters(ModelSpec plain) {
        String[] pair = pick(
                        "binomial logit",
                        "binomial logit",
                        "binomial probit",
                        "binomial cloglog",
                        "binomial loglog",
                        "binomial cauchit",
                        "poisson log",
                        "negative-binomial log",
                        "normal identity",
                        "normal log",
                        "gamma inverse",
                        "gamma identity",
                        "poisson identity",
                        "poisson sqrt",
                        "inverse-gaussian inverse")
                .split(" ", -1);
        boolean positive = !pair[0].equals("binomial") && !pair[1].equals("log") && !pair[0].equals("normal");
        int uncertainty = random.nextInt(12);
        double size = pair[0].equals("binomial") && uncertainty > 2 && random.nextInt(5) == 0
                ? Math.pow(10, random.nextDouble(0.5, 2))
                : random.nextDouble(0.2, 2.5);
        double[] centre = random.doubles(columns, -size, size).toArray();
        double reach = Arrays.stream(centre).map(value -> Math.abs(value) + 0.6).sum();
        for (int j = 0; j < (mixture ? 3 : 1); j++) {
            centre[j] = positive ? reach * random.nextDouble(1, 1.5) : centre[j] / 4;
        }
        ModelSpec model = plain.family(
                        pair[0].startsWith("neg") ? Spec.of(pair[0]).with("size", 2.0) : Spec.of(pair[0]))
                .link(pair[1]);
        points.add(centre);
        if (uncertainty > 2) {
            return model.parameters(centre);
        }
        averaged = random.nextInt(3) > 0;
        builder.uncertainty(averaged ? "average" : "maximin");
        if (uncertainty > 0) {
            for (int count = random.nextInt(1, 4); count > 0; count--) {
                points.add(Arrays.stream(centre)
                        .map(value -> value + random.nextDouble(-0.5, 0.5))
                        .toArray());
            }
            return model.prior(Spec.of("points").with("values", points.toArray(double[][]::new)));
        }
        points.clear();
        List<String> names = columnNames();
        int uncertain = random.nextInt(1, 3);
        for (int j = 0; j < columns; j++) {
            // In a mixture the linear terms carry the intercept.
            double value = centre[mixture && names.get(j).contains(":") ? columns - 1 : mixture ? 0 : j];
            model = j < uncertain
                    ? model.parameter(names.get(j), Spec.marginal("uniform", value - 0.5, value + 0.5))
                    : model.parameter(names.get(j), value);
        }
        return model;
    }

    private List<String> columnNames() {
        List<String> names = new ArrayList<>(mixture ? List.of() : List.of("(Intercept)"));
        terms.forEach(term -> names.addAll(
                term.equals("group") ? List.of("groupb", "groupc") : term.equals("0") ? List.of() : List.of(term)));
        return names;
    }

    /** Whether two points differ in no factor by more than a share of its range. */
    boolean isWithin(double[] a, double[] b, double share) {
        return IntStream.range(0, a.length)
                .allMatch(j -> Math.abs(a[j] - b[j])
                        <= share * (axes.get(j).upper() - axes.get(j).lower()));
    }

    /** A point of the region, often on its edge, and within {@code radius} of the ranges from a given one. */
    Optional<double[]> near(double[] centre, double radius) {
        double[] point = new double[axes.size()];
        for (int j = 0; j < point.length; j++) {
            Axis axis = axes.get(j);
            double width = axis.upper() - axis.lower();
            double place = Math.max(
                    0,
                    Math.min(
                            1,
                            (centre[j] - axis.lower()) / width
                                    + (random.nextInt(4) == 0 ? 0 : radius * random.nextDouble(-1, 1))));
            place = axis.levels() == 0 ? place : Math.rint(place * (axis.levels() - 1)) / (axis.levels() - 1);
            point[j] = Math.min(axis.upper(), axis.lower() + place * width);
        }
        double sum = Arrays.stream(point).sum();
        if (mixture) {
            Arrays.setAll(point, j -> point[j] / sum);
        }
        return constraint.test(point) && !(mixture && sum == 0) ? Optional.of(point) : Optional.empty();
    }
}
