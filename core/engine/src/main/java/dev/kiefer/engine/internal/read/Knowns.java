package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.Options;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import java.util.ArrayList;
import java.util.List;

/** Numbers of which each is fixed or has an independent prior: parameters, or guessed means. */
final class Knowns {
    private final List<Double> centre = new ArrayList<>();
    private final List<Marginal> sources = new ArrayList<>();
    private final List<Integer> positions = new ArrayList<>();

    void add(double value) {
        centre.add(value);
    }

    /** A prior with no spread counts as a fixed number. */
    void add(Marginal marginal) {
        if (marginal.variance() != 0) {
            positions.add(centre.size());
            sources.add(marginal);
        }
        centre.add(marginal.mean());
    }

    /** Adds a parameter as it was written: a number, an expression in constants or a prior. */
    void add(Node written, Options options) {
        if (written.isList()) {
            throw written.error(
                    "a list is not the value of a parameter",
                    "Give one number or, for a range, a prior such as {uniform: [low, high]}.");
        }
        if (written.isMap()) {
            add(options.create(Marginal.class, written));
        } else {
            add(options.number(written));
        }
    }

    /** The distribution of the numbers, in the order in which they were added. */
    Prior prior() {
        double[] means = centre.stream().mapToDouble(Double::doubleValue).toArray();
        return sources.isEmpty() ? Prior.fixed(means) : new IndependentPrior(means, sources, positions);
    }
}
