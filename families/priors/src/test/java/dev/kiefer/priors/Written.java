package dev.kiefer.priors;

import dev.kiefer.api.Node;
import dev.kiefer.api.Options;
import dev.kiefer.api.Table;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Region;
import dev.kiefer.engine.MemoryTable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Options as a problem would give them, for a model with the parameters a and b. */
record Written(Node node, Table table) implements Options {
    static Node list(double... numbers) {
        return Node.of(Arrays.stream(numbers).mapToObj(Node::of).toList());
    }

    static Node rows(double[]... rows) {
        return Node.of(Arrays.stream(rows).map(Written::list).toList());
    }

    static Marginal marginal(String name, double... arguments) {
        return new Written(Node.of(Map.of("arguments", list(arguments))), MemoryTable.named("none"))
                .create(Marginal.class, Node.of(name));
    }

    static Prior prior(String name, Map<String, Node> entries) {
        return new Written(Node.of(entries), MemoryTable.named("none")).create(Prior.class, Node.of(name));
    }

    static Prior draws(Table table) {
        return new Written(Node.of(Map.of("file", Node.of(table.source()))), table)
                .create(Prior.class, Node.of("draws"));
    }

    @Override
    public <T> T create(Class<T> kind, Node name) {
        return new PriorsPlugin()
                .extensions().stream()
                        .filter(extension ->
                                extension.kind() == kind && extension.name().equals(name.text()))
                        .map(extension -> kind.cast(extension.create(this)))
                        .findFirst()
                        .orElseThrow();
    }

    @Override
    public double number(Node number) {
        return Double.parseDouble(number.text());
    }

    @Override
    public double[] parameters(Model model, Node vector) {
        return vector.items().stream().mapToDouble(this::number).toArray();
    }

    @Override
    public Table table(Node file) {
        return table;
    }

    @Override
    public Model model() {
        return new Named(List.of("a", "b"));
    }

    @Override
    public Map<String, Double> constants() {
        return Map.of();
    }

    @Override
    public Region region() {
        throw new AssertionError("a prior needs no region");
    }

    @Override
    public Node modelNode() {
        throw new AssertionError("a prior needs only the names of the parameters");
    }

    private record Named(List<String> parameters) implements Model {
        @Override
        public void factor(Batch units, double[] values, double[][][] factor) {
            throw new AssertionError();
        }

        @Override
        public void predict(Batch units, double[] values, Response scale, double[][] out) {
            throw new AssertionError();
        }

        @Override
        public void predictionGradients(Batch units, double[] values, Response scale, double[][][] out) {
            throw new AssertionError();
        }
    }
}
