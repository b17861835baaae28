package dev.kiefer.integration.audit.oracle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A problem's objective and value, worked out from their definitions. */
final class Oracle {
    final Rulebook rules;
    final Units units;
    final Peaks peaks;
    final Design spread;
    final Design design;
    final Objective objective;

    /** The same objective, whose sensitivity is the plain derivative by a new unit's weight even if the weights sum to more or less than one. */
    final Objective marginal;

    /** The number of new units, or one if the design is approximate. */
    final double size;

    final List<String> parameters = new ArrayList<>();

    /** The most parameters of one model that have a continuous prior. */
    int uncertain;

    /** Whether some prior is unbounded. */
    boolean tails;

    /** How far the optima that efficiencies are measured against may be from the true ones, in the objective. */
    double referenceError;

    private final Entry problem;
    private final Entry result;
    private final int fineness;
    private DoubleUnaryOperator value;
    private Rule average;

    /** The fineness multiplies the nodes of every quadrature in each dimension. */
    Oracle(Entry problem, Path file, Entry result, int fineness) {
        this.problem = problem;
        this.result = result;
        this.fineness = fineness;
        List<Entry> models = problem.has("models") ? problem.get("models").items() : List.of(problem.get("model"));
        rules = new Rulebook(problem, file);
        size = rules.size(rules.hasFreeRuns() ? result : problem);
        units = rules.units;
        Region region = units.region;
        peaks = new Peaks(units);
        List<Entry> support = result.get("design").items();
        design = new Design(
                support.stream()
                        .map(unit -> unit.get("points").items().stream()
                                .map(point -> region.run(region.names.stream()
                                        .map(name -> point.get(name).text())
                                        .toList()))
                                .toArray(double[][]::new))
                        .toList(),
                weights(support));
        // Half lie near the design, since on a steep curve few random units tell anything.
        SplittableRandom random = new SplittableRandom(3);
        spread = Design.equal(IntStream.range(0, 48)
                .mapToObj(i -> i % 2 == 0 || support.isEmpty()
                        ? units.any(random)
                        : units.near(design.units().get(i / 2 % design.size()), 0.02, random))
                .toList());
        Objective plain = Objective.mean(models.stream().map(this::objectiveOf).toList(), weights(models), 0);
        Design made = Design.equal(
                rules.existing.stream().map(run -> new double[][] {run}).toList());
        double share = made.size() / (made.size() + size);
        objective = share == 0 ? plain : plain.mixedWith(made, share);
        marginal = plain.addedTo(made, share);
        value = models.size() > 1 ? log -> log : value;
    }

    /** The weights of some entries, scaled to sum to one. */
    static List<Double> weights(List<Entry> entries) {
        double total = entries.stream()
                .mapToDouble(entry -> entry.get("weight", 1).number())
                .sum();
        return entries.stream()
                .map(entry -> entry.get("weight", 1).number() / total)
                .toList();
    }

    /** If the number of runs is free, the value is that of the total information. */
    double value(double log) {
        return value.applyAsDouble(log + (rules.hasFreeRuns() ? Math.log(size + rules.existing.size()) : 0));
    }

    Challenger.Best best(Objective part) {
        return Challenger.best(part, design, spread, peaks);
    }

    double log(Design any) {
        return objective.at(any, 0).log();
    }

    /** Whether the objective rests on a quadrature or a grid, which a higher fineness would refine. */
    boolean isApproximate() {
        return uncertain > 0 || average != null;
    }

    /** The log of the efficiency under an objective. */
    Objective efficiency(Objective part) {
        Challenger.Best best = best(part);
        referenceError = Math.max(referenceError, best.gap() + 2e-6);
        return part.minus(best.log());
    }

    Rule average() {
        average = average == null ? Average.over(units.region, fineness) : average;
        return average;
    }

    private Objective objectiveOf(Entry stated) {
        Model model = Model.read(stated, units.region);
        Criterion criterion = new Criterion(problem.get("criterion", "D"), stated, model, this);
        Prior prior = new Prior(stated, model.parameters());
        if (parameters.isEmpty()) {
            parameters.addAll(model.parameters());
        }
        uncertain = Math.max(uncertain, prior.uncertain());
        tails |= prior.hasTails();
        String uncertainty = problem.get("uncertainty", "average").text();
        value = uncertainty.equals("maximin") ? Math::exp : criterion::value;
        if (uncertainty.equals("average")) {
            Rule rule = prior.rule(fineness);
            return Objective.mean(rule.nodes().stream().map(criterion::at).toList(), rule.weights(), criterion.power());
        }
        List<double[]> cases = new ArrayList<>(prior.cases(fineness));
        if (prior.uncertain() > 0) {
            namedCases().stream()
                    .map(prior::clamp)
                    .filter(named -> cases.stream().noneMatch(other -> Arrays.equals(named, other)))
                    .forEachOrdered(cases::add);
        }
        return Objective.worst(cases.stream()
                .map(criterion::at)
                .map(local -> uncertainty.equals("maximin") ? efficiency(local) : local)
                .toList());
    }

    /** The cases that the result says are the worst. They join the grid, which alone would flatter every design. */
    private List<double[]> namedCases() {
        Entry findings = result.get("findings");
        List<Entry> cases = new ArrayList<>(List.of(findings.get("worstParameters")));
        for (String name : findings.get("leastFavourablePrior", Map.of()).keys()) {
            cases.add(Entry.parse("{" + name.replace(" = ", ": ") + "}"));
        }
        return cases.stream()
                .map(named -> parameters.stream()
                        .mapToDouble(name -> named.get(name, 0).number())
                        .toArray())
                .toList();
    }
}
