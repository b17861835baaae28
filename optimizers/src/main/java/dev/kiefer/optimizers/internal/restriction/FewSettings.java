package dev.kiefer.optimizers.internal.restriction;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.rule.Restriction;
import dev.kiefer.api.rule.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Limits how many different settings a design may use, of all the factors or of some. */
public record FewSettings(int most, List<Integer> factors, int width) implements Restriction {
    private static final Option<Integer> MOST =
            Option.integer("most", "the most different settings").requiring(most -> most >= 1, "at least 1");
    private static final Option<List<Node>> OF = Option.names(
                    "of", "the factors whose settings are counted; all of them by default")
            .optional();

    public static Extension<Rule> extension() {
        return Extension.of(Rule.class, "distinct", "at most so many different settings", FewSettings::of, MOST, OF);
    }

    private static FewSettings of(Options given) {
        List<String> names = given.region().names();
        return new FewSettings(
                given.get(MOST),
                given.find(OF)
                        .map(listed -> listed.stream()
                                .map(name -> name.indexIn(names, "factor"))
                                .toList())
                        .orElse(IntStream.range(0, names.size()).boxed().toList()),
                names.size());
    }

    @Override
    public boolean allows(Design design) {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        return UnitRuns.of(design, width)
                .allMatch(run -> !seen.add(setting(design.units(), run)) || seen.size() <= most);
    }

    /** Merges the two nearest settings into their mean, or on levels into the commoner, until few enough are left. */
    @Override
    public Design nudged(Design design, Space space) {
        List<double[]> units = design.units().stream().map(double[]::clone).toList();
        Map<double[], Cluster> found = new TreeMap<>(Arrays::compare);
        UnitRuns.of(design, width)
                .forEach(run ->
                        found.computeIfAbsent(setting(units, run), Cluster::new).add(run, design.weight(run.unit())));
        List<Cluster> clusters = new ArrayList<>(found.values());
        while (clusters.size() > most) {
            mergeNearest(clusters, space);
        }
        for (Cluster cluster : clusters) {
            for (UnitRuns.Run run : cluster.runs) {
                IntStream.range(0, factors.size())
                        .forEach(k -> units.get(run.unit())[run.start() + factors.get(k)] = cluster.centre[k]);
            }
        }
        return Design.exact(units, design.counts());
    }

    private double[] setting(List<double[]> units, UnitRuns.Run run) {
        return factors.stream()
                .mapToDouble(j -> units.get(run.unit())[run.start() + j] + 0.0)
                .toArray();
    }

    /** Runs that are to share a setting. */
    private static final class Cluster {
        final double[] centre;
        final List<UnitRuns.Run> runs = new ArrayList<>();
        double weight;

        Cluster(double[] centre) {
            this.centre = centre.clone();
        }

        void add(UnitRuns.Run run, double share) {
            runs.add(run);
            weight += share;
        }
    }

    /** Nearness is Ward's: the weighted squares by which the runs must move. */
    private void mergeNearest(List<Cluster> clusters, Space space) {
        Cluster light = clusters.get(0);
        Cluster heavy = clusters.get(1);
        double least = Double.POSITIVE_INFINITY;
        for (Cluster a : clusters) {
            for (Cluster b : clusters) {
                double cost = a.equals(b) || a.weight > b.weight
                        ? least
                        : a.weight * b.weight / (a.weight + b.weight) * distance(a, b, space);
                if (cost < least) {
                    least = cost;
                    light = a;
                    heavy = b;
                }
            }
        }
        for (int k = 0; k < factors.size(); k++) {
            Factor factor = space.factor(factors.get(k));
            boolean slides =
                    factor.isContinuous() && space.region().candidates().isEmpty();
            heavy.centre[k] +=
                    slides ? (light.centre[k] - heavy.centre[k]) * light.weight / (light.weight + heavy.weight) : 0;
        }
        heavy.runs.addAll(light.runs);
        heavy.weight += light.weight;
        clusters.remove(light);
    }

    private double distance(Cluster a, Cluster b, Space space) {
        double squares = 0;
        for (int k = 0; k < factors.size(); k++) {
            Factor factor = space.factor(factors.get(k));
            double gap = a.centre[k] - b.centre[k];
            double range = factor.isBounded()
                    ? factor.upper() - factor.lower()
                    : Math.abs(a.centre[k]) + Math.abs(b.centre[k]);
            squares += gap == 0 ? 0 : factor.isCategorical() ? 1 : gap * gap / range / range;
        }
        return squares;
    }
}
