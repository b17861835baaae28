package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.Table;
import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.PluginException;
import dev.kiefer.engine.internal.plugin.Entry;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.study.Named;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The options of one extension, and the making of others with the same problem and model around them. */
final class NodeOptions implements Options {
    private final Context context;
    private final Node node;
    private final Optional<Subject> subject;

    private final ModelName modelName;

    private record Subject(Model model, Node node, List<NamedTarget> targets) {}

    NodeOptions(Context context) {
        this(context, context.problem().node(), Optional.empty(), ModelName.NONE);
    }

    private NodeOptions(Context context, Node node, Optional<Subject> subject, ModelName modelName) {
        this.modelName = modelName;
        this.context = context;
        this.node = node;
        this.subject = subject;
    }

    NodeOptions forModel(Model model, Node written) {
        return new NodeOptions(context, node, Optional.of(new Subject(model, written, List.of())), modelName);
    }

    /** These options, in which a criterion or another target can name the model's targets. */
    NodeOptions withTargets(List<NamedTarget> targets) {
        return new NodeOptions(context, node, Optional.of(new Subject(model(), modelNode(), targets)), modelName);
    }

    /** These options, whose warnings say which model they are about. */
    NodeOptions about(ModelName name) {
        return new NodeOptions(context, node, subject, name);
    }

    @Override
    public <T> T create(Class<T> kind, Node written) {
        // Whoever makes a model, such as a rival, reads its parameters; the model may only look at their names.
        return named(
                        kind,
                        kind == Marginal.class ? spelledOut(written) : written,
                        kind == Model.class ? List.of("parameters") : List.of())
                .value();
    }

    /** Makes an extension and records its use. The node may also hold {@code foreignKeys}, which others read. */
    <T> Named<T> named(Class<T> kind, Node written, List<String> foreignKeys) {
        Entry entry = context.find(kind, written);
        Node given = written.isScalar() ? Node.of(Map.of("type", written)).at(written.location()) : written;
        List<String> known = new ArrayList<>();
        for (Option<?> option : entry.extension().options()) {
            known.add(option.name());
        }
        known.addAll(foreignKeys);
        known.add("type");
        new StrayKeys(context.catalog(), entry).refuse(given, known);
        context.used().put(entry.key(), entry.installed().origin());
        return make(kind, entry, given);
    }

    <T> Named<T> make(Class<T> kind, Entry entry, Node given) {
        try {
            T made = kind.cast(Objects.requireNonNull(
                    entry.extension().create(new NodeOptions(context, given, subject, modelName)),
                    "its factory returned null"));
            return new Named<>(entry.installed().name(), entry.installed().origin(), entry.outside(), made);
        } catch (InputException refusal) {
            throw refusal.orAt(given.location());
        } catch (RuntimeException | LinkageError | AssertionError failure) {
            if (entry.outside() && !(failure instanceof PluginException)) {
                throw new PluginException(List.of(entry.installed()), "failed with " + failure, failure);
            }
            throw failure;
        }
    }

    /** Turns {@code {uniform: [0, 1]}} into {@code {type: uniform, arguments: [0, 1]}}. */
    private static Node spelledOut(Node marginal) {
        if (!marginal.isMap() || marginal.find("type").isPresent()) {
            return marginal;
        }
        if (marginal.entries().size() != 1) {
            throw marginal.error(
                    "the prior of a parameter is one name with its numbers", "Write it as {NAME: [first, second]}.");
        }
        Map.Entry<String, Node> only = marginal.entries().entrySet().iterator().next();
        Location place = only.getValue().location();
        return Node.of(Map.of("type", Node.of(only.getKey()).at(place)))
                .with(Marginal.ARGUMENTS.name(), only.getValue())
                .at(place);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void warn(Node about, String sentences) {
        context.remarks().warn(about, modelName.in(sentences));
    }

    @Override
    public double number(Node written) {
        return context.constants().number(written);
    }

    @Override
    public Map<String, Double> constants() {
        return context.constants().values();
    }

    @Override
    public Table table(Node file) {
        return context.table(file);
    }

    @Override
    public Region region() {
        return context.region();
    }

    @Override
    public Region region(Node factors, Optional<Node> constraints) {
        return new OtherRegionReader(context).read(factors, constraints);
    }

    @Override
    public Design settings(Node file) {
        return DesignTables.of(region().factors(), UnitShape.RUN, List.of()).design(table(file));
    }

    @Override
    public Model model() {
        return subject().model();
    }

    @Override
    public Node modelNode() {
        return subject().node();
    }

    @Override
    public Map<String, Target> targets() {
        Map<String, Target> targets = new LinkedHashMap<>();
        subject().targets().forEach(named -> targets.put(named.name(), named.target()));
        return targets;
    }

    private Subject subject() {
        return subject.orElseThrow(
                () -> new IllegalStateException("families, links and models are made before there is a model"));
    }

    @Override
    public double[] parameters(Model model, Node written) {
        return new ParameterNodes(model, region())
                .of(written).stream().mapToDouble(this::number).toArray();
    }
}
