package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.model.Divergence;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.study.Labels;
import dev.kiefer.engine.internal.study.ModelName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads the {@code targets} of a problem for one model, whose own take the place of those of the same name. */
final class TargetsReader {

    static final String KEY = "targets";

    /** The keys that every kind of target takes. */
    private static final List<String> OWN_KEYS = List.of("against", "alternative", "units");

    private final Node root;
    private final NodeOptions options;

    TargetsReader(Node root, NodeOptions options) {
        this.root = root;
        this.options = options;
    }

    List<NamedTarget> read() {
        Map<String, Node> written = new LinkedHashMap<>(written(root));
        written(options.modelNode()).forEach((name, own) -> written.merge(name, own, TargetsReader::inheriting));
        List<NamedTarget> targets = new ArrayList<>();
        written.forEach((name, node) -> targets.add(read(name, node, List.copyOf(targets))));
        return List.copyOf(targets);
    }

    /** Some targets, and before them the one that a criterion aims at, unless that or its name is among them. */
    List<NamedTarget> withAim(List<NamedTarget> targets, Criterion criterion) {
        Stream<NamedTarget> aim = criterion.target().stream()
                .filter(target -> targets.stream()
                        .noneMatch(named ->
                                named.target().equals(target) || named.name().equals(NamedTarget.OF_CRITERION)))
                .map(target -> new NamedTarget(
                        NamedTarget.OF_CRITERION, target, target.against(), Alternative.TWO_SIDED, units(target)));
        return Stream.concat(aim, targets.stream()).toList();
    }

    /** Models are compared by their targets, so each needs all of them. */
    static void requireInEach(Node root, List<Study.Member> models) {
        for (Study.Member owner : models) {
            for (String name : written(owner.source()).keySet()) {
                for (Study.Member other : models) {
                    if (other.targets().stream()
                            .noneMatch(target -> target.name().equals(name))) {
                        throw ModelName.of(root, other.source())
                                .in(other.source()
                                        .error(
                                                "there is no target " + name + ", though another model has one",
                                                "Give it under targets: in every model, or once at the left margin."));
                    }
                }
            }
        }
    }

    private static Map<String, Node> written(Node owner) {
        Optional<Node> targets =
                owner.find(KEY).filter(node -> !(node.isScalar() && node.text().isBlank()));
        if (targets.isPresent()
                && !(targets.get().isMap()
                        && targets.get().entries().values().stream().allMatch(Node::isMap))) {
            throw targets.get()
                    .error(
                            "each target needs a name, and keys that say what it is",
                            "Under targets:, indent a line such as LD50: {type: ED, factor: dose, mean: 0.5}.");
        }
        return targets.map(Node::entries).orElse(Map.of());
    }

    private static Node inheriting(Node shared, Node own) {
        return Divergence.inheriting(own, shared, OWN_KEYS.toArray(String[]::new));
    }

    private NamedTarget read(String name, Node node, List<NamedTarget> earlier) {
        Target target =
                options.withTargets(earlier).named(Target.class, node, OWN_KEYS).value();
        OptionalDouble against = node.find("against")
                .map(value -> OptionalDouble.of(options.number(value)))
                .orElseGet(target::against);
        List<Alternative> sides = List.of(Alternative.values());
        List<String> words = sides.stream().map(Alternative::word).toList();
        Optional<Node> side = node.find("alternative");
        if (side.isPresent() && against.isEmpty()) {
            throw side.get()
                    .error(
                            "the target " + name + " has an alternative, but no value to be tested against",
                            "Add against: the value that it must be shown to differ from.");
        }
        return new NamedTarget(
                name,
                target,
                against,
                side.map(word -> sides.get(word.indexIn(words, "alternative"))).orElse(Alternative.TWO_SIDED),
                node.find("units").map(Node::text).or(() -> units(target)));
    }

    private Optional<String> units(Target target) {
        return target.factor().flatMap(factor -> Labels.units(root, factor.name()));
    }
}
