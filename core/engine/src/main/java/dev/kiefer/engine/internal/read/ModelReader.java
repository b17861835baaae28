package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.study.Labels;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.ModelName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads {@code model} or {@code models}, with what is known of the parameters, and makes the criterion for each. */
final class ModelReader {
    static final int MOST_MODELS = 1000;

    private static final List<String> KNOWLEDGE = List.of("parameters", "prior", "guesses");
    static final List<String> OWN_KEYS = List.of("parameters", "prior", "guesses", "weight", "name", TargetsReader.KEY);

    private final NodeOptions options;
    private final RemarkList remarks;

    ModelReader(NodeOptions options, RemarkList remarks) {
        this.options = options;
        this.remarks = remarks;
    }

    List<Study.Member> read(Node root, Node criterion) {
        List<Node> written = modelNodes(root);
        double[] weights = written.stream()
                .mapToDouble(node -> ModelName.of(root, node).during(() -> weight(node)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            throw written.get(0)
                    .error(
                            "the weights of the models sum to " + total,
                            "Give at least one model an ordinary weight above zero.");
        }
        List<Study.Member> members = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            Node node = written.get(k);
            ModelName name = ModelName.of(root, node);
            double share = weights[k] / total;
            Study.Member member = name.during(() -> member(root, node, name, criterion, share));
            if (!members.isEmpty()
                    && !member.model().unit().equals(members.get(0).model().unit())) {
                throw name.in(new InputException(
                        InputException.Kind.UNSUPPORTED,
                        node.location(),
                        "this model groups its runs differently from the first",
                        "Give all models single runs, or blocks or sets of the same kind and size."));
            }
            if (weights[k] > 0) {
                members.add(member);
            } else {
                remarks.warn(node, name.in("This model has weight zero, and is left out."));
            }
        }
        TargetsReader.requireInEach(root, members);
        requireDistinctNames(members);
        return List.copyOf(members);
    }

    private Study.Member member(Node root, Node node, ModelName name, Node criterion, double weight) {
        NodeOptions own = options.about(name);
        Model model = own.named(Model.class, node, OWN_KEYS).value();
        NodeOptions around = own.forModel(model, node);
        Optional<Prior> prior = prior(around, name.number());
        prior.ifPresent(known -> showNames(around, known, name.number()));
        TargetsReader reader = new TargetsReader(root, around);
        List<NamedTarget> targets = reader.read();
        Criterion aim = around.withTargets(targets).create(Criterion.class, criterion);
        return new MemberRecord(
                node,
                Labels.text(node, "name").orElse("model " + name.number().orElse(1)),
                model,
                prior.isPresent() ? prior.get() : placeholder(around),
                prior.isPresent(),
                aim,
                weight,
                reader.withAim(targets, aim));
    }

    private static void requireDistinctNames(List<Study.Member> members) {
        Set<String> names = new HashSet<>();
        for (Study.Member member : members) {
            if (!names.add(member.name())) {
                throw member.source().error("two models are called " + member.name(), "Give each a name of its own.");
            }
        }
    }

    /** Shows which name got which value of a list, since R may have put the categories in another order. */
    private void showNames(NodeOptions around, Prior prior, OptionalInt modelNumber) {
        ParameterNodes nodes = new ParameterNodes(around.model(), around.region());
        Node model = around.modelNode();
        boolean isListed =
                model.find("parameters").filter(nodes::isOrderInDoubt).isPresent()
                        || model.find("prior").filter(Node::isMap).stream()
                                .flatMap(joint -> joint.entries().values().stream())
                                .anyMatch(value -> value.isList() && nodes.isOrderInDoubt(value));
        if (isListed) {
            String suffix = modelNumber.isPresent() ? Integer.toString(modelNumber.getAsInt()) : "";
            remarks.add(Finding.of(
                    "listedParameters" + suffix,
                    (prior.isFixed() ? "Parameters" : "Prior means") + (suffix.isEmpty() ? "" : " of model " + suffix)
                            + ", in the order listed",
                    around.model().parameters(),
                    prior.mean()));
        }
    }

    private static List<Node> modelNodes(Node root) {
        Optional<Node> one = root.find("model");
        Optional<Node> several = root.find("models");
        if (one.isPresent() && several.isPresent()) {
            throw several.get().error("the problem has both model and models", "Keep one of the two keys.");
        }
        Node given = one.or(() -> several)
                .orElseThrow(() -> root.error(
                        "the problem has no model", "Add model:, and under it the family, formula and parameters."));
        if (one.isPresent() == given.isList()) {
            throw given.error(
                    one.isPresent() ? "model is a list" : "models is not a list",
                    "Write model: for one model, and models: for a list in which each starts with a dash.");
        }
        List<Node> nodes = given.isList() ? given.items() : List.of(given);
        if (nodes.size() > MOST_MODELS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    given.location(),
                    "there are more models than the limit of " + MOST_MODELS,
                    "List fewer models.");
        }
        if (nodes.isEmpty() || !nodes.stream().allMatch(Node::isMap)) {
            throw given.error(
                    "a model is made of keys with values, but none were found",
                    "Indent its keys, such as family, formula and parameters, under it.");
        }
        return nodes;
    }

    private double weight(Node model) {
        Optional<Node> written = model.find("weight");
        double weight = written.map(options::number).orElse(1.0);
        if (weight < 0) {
            throw written.orElseThrow().error("the weight of a model is negative", "Give a weight above zero.");
        }
        return weight;
    }

    private Optional<Prior> prior(NodeOptions around, OptionalInt modelNumber) {
        Node node = around.modelNode();
        Model model = around.model();
        List<String> keys =
                KNOWLEDGE.stream().filter(node.entries()::containsKey).toList();
        if (keys.size() > 1) {
            throw node.find(keys.get(1))
                    .orElseThrow()
                    .error(
                            "the model has both " + keys.get(0) + " and " + keys.get(1),
                            "Keep only one of parameters, prior and guesses.");
        }
        if (keys.isEmpty()) {
            return model.statedParameters().keySet().containsAll(model.parameters())
                    ? Optional.of(placeholder(around))
                    : Optional.empty();
        }
        Node written = node.find(keys.get(0)).orElseThrow();
        return Optional.of(
                switch (keys.get(0)) {
                    case "parameters" -> independent(new ParameterNodes(model, around.region()).of(written), around);
                    case "prior" -> joint(written, around);
                    default -> new GuessReader(around, remarks).read(written, modelNumber);
                });
    }

    private Prior joint(Node written, NodeOptions around) {
        Prior prior = around.create(Prior.class, written);
        List<String> names = around.model().parameters();
        if (prior.mean().length != names.size()) {
            throw written.error(
                    "the prior is for " + prior.mean().length + " parameters, but the model has " + names.size(),
                    "Give a prior for these columns: " + String.join(", ", names) + ".");
        }
        for (String name : names) {
            Node stated = around.model().statedParameters().get(name);
            if (stated != null) {
                around.warn(
                        stated, "This value of " + name + " is not used, because the prior covers every parameter.");
            }
        }
        return prior;
    }

    /** The parameters stated under the model's own keys, and stand-ins for the rest. */
    private static Prior placeholder(Options around) {
        Model model = around.model();
        List<String> names = model.parameters();
        double[] standIns = model.placeholder().orElseGet(() -> new double[names.size()]);
        return independent(
                IntStream.range(0, names.size())
                        .mapToObj(j -> model.statedParameters().getOrDefault(names.get(j), Node.of(standIns[j])))
                        .toList(),
                around);
    }

    private static Prior independent(List<Node> parameters, Options around) {
        Knowns knowns = new Knowns();
        for (Node parameter : parameters) {
            knowns.add(parameter, around);
        }
        return knowns.prior();
    }
}
