package dev.kiefer.criteria.internal.compound;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.criteria.internal.discrimination.Discrimination;
import dev.kiefer.criteria.internal.estimation.DOptimality;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A weighted mean of the objectives of other criteria. Less its baseline, that is the mean of their log efficiencies. */
public class Compound implements Criterion {
    private static final Option<List<Node>> OF = Option.<List<Node>>of(
                    "of",
                    "the parts, each as {criterion: ..., weight: ...}",
                    Option.Shape.LIST,
                    (node, given) -> node.items())
            .requiring(parts -> !parts.isEmpty() && parts.size() <= 100, "a list of 1 to 100 criteria");
    private static final Option<Double> KAPPA = Option.number(
                    "kappa", "the weight on estimation: 0 gives T, and 1 gives D")
            .requiring(kappa -> kappa >= 0 && kappa <= 1, "from 0 to 1")
            .orElse("0.5");

    /** What the value is measured from. */
    enum Origin {
        ZERO,
        OPTIMA
    }

    record Part(String name, Criterion criterion, double weight) {}

    /** The parts that have weight. */
    final List<Part> parts;

    private final List<Part> reported;
    private final Origin origin;

    Compound(List<Part> reported, Origin origin) {
        this.reported = reported;
        this.origin = origin;
        parts = reported.stream().filter(part -> part.weight() > 0).toList();
    }

    private static Compound of(List<Part> parts, Origin origin) {
        return parts.stream().allMatch(part -> part.weight() == 0 || part.criterion() instanceof MatrixCriterion)
                ? new MatrixCompound(parts, origin)
                : new Compound(parts, origin);
    }

    public static Extension<Criterion> extension() {
        return Extension.of(
                Criterion.class,
                "compound",
                "a weighted mean of the log efficiencies under several criteria",
                Compound::read,
                OF);
    }

    public static Extension<Criterion> estimationAndDiscrimination() {
        return Extension.of(
                Criterion.class,
                "DT",
                "estimate the model and tell it from a rival",
                given -> {
                    double kappa = given.get(KAPPA);
                    return of(
                            List.of(
                                    new Part(
                                            "D",
                                            new DOptimality(
                                                    given.model().parameters().size()),
                                            kappa),
                                    new Part("T", Discrimination.deviance(given), 1 - kappa)),
                            Origin.ZERO);
                },
                KAPPA,
                Discrimination.RIVAL);
    }

    /** A part may also be a bare criterion. Weights are one by default, and are scaled to sum to one. */
    private static Criterion read(Options given) {
        List<Part> parts = new ArrayList<>();
        for (Node item : given.get(OF)) {
            Node entry = item.isMap() && item.find("type").isEmpty()
                    ? item
                    : Node.of(Map.of("criterion", item)).at(item.location());
            entry.allowOnly(List.of("criterion", "weight"));
            Node written = entry.find("criterion")
                    .orElseThrow(() ->
                            entry.error("this part names no criterion", "Write it as {criterion: D, weight: 0.5}."));
            double weight = entry.find("weight").map(given::number).orElse(1.0);
            if (weight < 0) {
                throw entry.error("the weight of a criterion is negative", "Give a weight above zero.");
            }
            String name = written.isMap() ? written.find("type").map(Node::text).orElse("default") : written.text();
            boolean isTaken = parts.stream().anyMatch(part -> part.name().equals(name));
            parts.add(new Part(
                    isTaken ? name + " (part " + (parts.size() + 1) + ")" : name,
                    given.create(Criterion.class, written),
                    weight));
        }
        double total = parts.stream().mapToDouble(Part::weight).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            throw given.error(
                    OF,
                    "the weights of the criteria sum to " + total,
                    "Give at least one an ordinary weight above zero.");
        }
        return of(
                parts.stream()
                        .map(part -> new Part(part.name(), part.criterion(), part.weight() / total))
                        .toList(),
                Origin.OPTIMA);
    }

    /** The compound of other criteria in place of the parts' own. */
    final Compound with(UnaryOperator<Criterion> change) {
        return of(
                reported.stream()
                        .map(part -> new Part(part.name(), change.apply(part.criterion()), part.weight()))
                        .toList(),
                origin);
    }

    @Override
    public Objective objective(Setting setting, double[] parameters) {
        return Objective.mean(
                parts.stream()
                        .map(part -> part.criterion().objective(setting, parameters))
                        .toList(),
                parts.stream().mapToDouble(Part::weight).toArray(),
                0);
    }

    @Override
    public final Criterion under(Setting setting, Prior prior) {
        // A mean of logarithms is lost if even one listed vector makes a part useless.
        for (double[] vector : prior.points()
                .filter(points -> points.size() > 1 && points.size() <= 100)
                .map(Sample::vectors)
                .orElse(List.of())) {
            parts.stream()
                    .filter(part -> part.criterion() instanceof Discrimination)
                    .forEach(part -> part.criterion().under(setting, Prior.fixed(vector)));
        }
        return with(criterion -> criterion.under(setting, prior));
    }

    @Override
    public final Scale scale() {
        return Scale.logarithmic(1);
    }

    @Override
    public final double baseline(Setting setting, double[] parameters) {
        return origin == Origin.ZERO
                ? 0
                : parts.stream()
                        .mapToDouble(part -> part.weight()
                                * setting.optimum(part.criterion(), parameters, List.of())
                                        .objective())
                        .sum();
    }

    @Override
    public final boolean allowsSingular() {
        return parts.stream().allMatch(part -> part.criterion().allowsSingular());
    }

    @Override
    public final boolean needsParameters() {
        return reported.stream().anyMatch(part -> part.criterion().needsParameters());
    }

    @Override
    public final boolean isCostly() {
        return origin == Origin.OPTIMA
                || parts.stream().anyMatch(part -> part.criterion().isCostly());
    }

    @Override
    public final List<Finding> findings(Setting setting, double[] parameters, Design design) {
        Map<String, Double> efficiencies = new LinkedHashMap<>();
        List<Finding> findings = new ArrayList<>();
        for (Part part : reported) {
            double best =
                    setting.optimum(part.criterion(), parameters, List.of()).objective();
            efficiencies.put(part.name(), Math.exp(setting.objectiveOf(part.criterion(), parameters, design) - best));
            for (Finding own : part.criterion().findings(setting, parameters, design)) {
                boolean isTaken =
                        findings.stream().anyMatch(finding -> finding.key().equals(own.key()));
                findings.add(
                        isTaken
                                ? new Finding(
                                        own.key() + efficiencies.size(),
                                        own.title() + ", for " + part.name(),
                                        own.values())
                                : own);
            }
        }
        findings.add(0, new Finding("efficiencies", "Efficiency under each part", efficiencies));
        return findings;
    }
}
