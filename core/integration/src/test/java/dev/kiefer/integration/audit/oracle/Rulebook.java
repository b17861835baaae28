package dev.kiefer.integration.audit.oracle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a problem asks of the design as a whole: linear limits, limits on replicates, and restrictions. */
final class Rulebook {
    static final String REPLICATES = "max-replicates";

    private static final Pattern STEP = Pattern.compile("(?<![-+*/] )\\b(x\\d) [<>=]=? (-?[\\d.]+)");

    final Units units;
    final List<Limit> limits = new ArrayList<>();

    /** The settings of one factor or of several, by their indices, at which some limit's load jumps. */
    final List<Map<Integer, Double>> steps = new ArrayList<>();

    final List<Restriction> restrictions = new ArrayList<>();
    final List<double[]> existing;

    private final Entry problem;
    private final Region region;
    private final ToDoubleFunction<double[]> replicates;
    private boolean limitsReplicates;

    Rulebook(Entry problem, Path file) {
        this.problem = problem;
        region = new Region(problem, file);
        units = new Units(
                region, problem.has("models") ? problem.get("models").items().get(0) : problem.get("model"));
        existing = problem.has("existing")
                ? region.table(file.resolveSibling(problem.get("existing").text()))
                : List.of();
        limitsReplicates = problem.has(REPLICATES);
        replicates = region.term(problem.get(REPLICATES, 0).text());
        problem.get("rules", List.of()).items().forEach(this::addRule);
        problem.get("include", List.of()).items().forEach(this::addIncluded);
        problem.get("balance", List.of()).texts().forEach(this::addBalance);
    }

    boolean isExact() {
        return problem.has("runs");
    }

    boolean hasFreeRuns() {
        return problem.get("runs", 1).text().equals("free");
    }

    /** The number of units that {@code runs} stands for, or one for an approximate design. */
    double size(Entry problemOrResult) {
        return isExact()
                ? problemOrResult.get("runs").number()
                        / problem.get("model", Map.of()).get("block-size", 1).number()
                : 1;
    }

    /** Whether the rules narrow the approximate designs. On a continuous range, a setting has neighbours as good. */
    boolean limitsApproximate() {
        return !limits.isEmpty() || limitsWeights();
    }

    boolean limitsWeights() {
        return limitsReplicates && region.isFinite();
    }

    /** How many more times a unit may be used. */
    double room(double[][] unit) {
        if (!limitsReplicates) {
            return Double.POSITIVE_INFINITY;
        }
        long made = existing.stream().filter(run -> Arrays.equals(run, unit[0])).count();
        return Math.max(0, replicates.applyAsDouble(unit[0]) - made);
    }

    boolean isCrowded(Design design, double size) {
        return design.units().stream()
                .anyMatch(unit ->
                        size * design.mean(other -> Arrays.deepEquals(other, unit) ? 1 : 0) > room(unit) + 1e-6);
    }

    /** The first rule that a design breaks, if a weight of one stands for so many units. */
    Optional<String> broken(Design design, double size) {
        return Stream.of(
                        limits.stream()
                                .filter(limit -> !limit.holds(design, size))
                                .map(Limit::rule),
                        restrictions.stream()
                                .filter(restriction -> !restriction.allows(design, size))
                                .map(Restriction::rule),
                        Stream.of(REPLICATES).filter(name -> isCrowded(design, size)))
                .flatMap(names -> names)
                .findFirst();
    }

    /** Each rule, by the words with which an error begins to name it. */
    List<String> names() {
        return Stream.of(
                        limits.stream().map(Limit::rule),
                        restrictions.stream().map(Restriction::rule),
                        Stream.of(REPLICATES).filter(name -> limitsReplicates))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** Drops every rule but some. */
    Rulebook keeping(Collection<String> names) {
        limits.removeIf(limit -> !names.contains(limit.rule()));
        restrictions.removeIf(restriction -> !names.contains(restriction.rule()));
        limitsReplicates &= names.contains(REPLICATES);
        return this;
    }

    private void addRule(Entry entry) {
        if (entry.has("type")) {
            restrictions.add(new Restriction(entry, region.names));
            return;
        }
        String text = entry.get("rule", entry.content()).text();
        List<String> each = entry.get("each", List.of()).texts();
        String name = "'" + text + (each.isEmpty() ? "" : " for each " + String.join(" and ", each)) + "'";
        Totals totals = new Totals(text, region::term);
        region.strata(each).forEach(stratum -> limits.add(totals.within(region.term(stratum), name)));
        addSteps(text);
    }

    private void addIncluded(Entry entry) {
        Entry at = entry.get("at");
        Map<Integer, Double> settings = new TreeMap<>();
        at.keys()
                .forEach(name -> settings.put(
                        region.names.indexOf(name),
                        region.factor(name).parse(at.get(name).text())));
        String condition = settings.keySet().stream()
                .map(j -> region.is(region.names.get(j), settings.get(j)))
                .collect(Collectors.joining(" and "));
        Entry runs = entry.get("runs");
        limits.add(Limit.of("'include " + runs.text() + " at ", region.term(condition), ">=", runs.number()));
        if (!region.isFinite()) {
            steps.add(settings);
        }
    }

    /** Whole numbers are within one of each other just if each is less than one from their mean. */
    private void addBalance(String factor) {
        String name = "'balance of " + factor + "'";
        List<String> strata = region.strata(List.of(factor));
        double share = 1.0 / strata.size();
        for (String stratum : strata) {
            ToDoubleFunction<double[]> count = region.term(stratum);
            ToDoubleFunction<double[]> surplus = run -> count.applyAsDouble(run) - share;
            if (!isExact()) {
                limits.add(Limit.of(name, surplus, "==", 0));
            } else if (hasFreeRuns()) {
                limits.add(Limit.of(name, surplus, "<=", 1 - share));
                limits.add(Limit.of(name, surplus, ">=", share - 1));
            } else {
                double even = size(problem) * units.runs / strata.size();
                limits.add(Limit.of(name, count, "<=", Math.ceil(even)));
                limits.add(Limit.of(name, count, ">=", Math.floor(even)));
            }
        }
    }

    private void addSteps(String text) {
        for (Matcher step = STEP.matcher(text); step.find(); ) {
            int factor = region.names.indexOf(step.group(1));
            if (region.factors.get(factor).isContinuous() && !region.isFinite()) {
                steps.add(Map.of(factor, Double.parseDouble(step.group(2))));
            }
        }
    }
}
