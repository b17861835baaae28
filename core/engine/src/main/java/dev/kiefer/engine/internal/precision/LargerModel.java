package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.internal.Basis;
import dev.kiefer.engine.internal.objective.CheckedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A model with the terms that another leaves out. With their coefficients at zero the two have the same weights, so the factors
 * of this one hold both √W X and √W Z, for any type of model.
 *
 * @param omitted what to call each further parameter, and its index
 */
public record LargerModel(Model model, Map<String, Integer> omitted) {
    /** A column of which the model explains all but this share is one of its own, to the accuracy with which settings are found. */
    private static final double CONFOUNDED = 1e-4;

    /** A correlation below this is rounding, and is given as zero. */
    private static final double ROUNDING = 1e-9;

    /** Random units for each parameter, which are enough to show any dependence that holds across the whole region. */
    private static final int PROBES = 4;

    private record AliasRecord(
            String term, Map<String, Double> bias, Map<String, Double> correlation, boolean isSeparable)
            implements Diagnostics.Alias {}

    /** Leaves out a term that no design could tell from the model, such as a square in a quadratic mixture model. */
    List<Diagnostics.Alias> aliases(Estimates estimates) {
        Space space = estimates.experiment().study().region().space(model.unit());
        RandomGenerator random = new SplittableRandom(1);
        Design everywhere = Design.uniform(Stream.concat(
                        Stream.generate(() -> space.random(random))
                                .limit((long) PROBES * model.parameters().size()),
                        estimates.experiment().spread().get().units().stream())
                .toList());
        List<String> distinct = aliases(estimates, everywhere).stream()
                .filter(Diagnostics.Alias::isSeparable)
                .map(Diagnostics.Alias::term)
                .toList();
        return aliases(estimates, estimates.whole()).stream()
                .filter(alias -> alias.isSeparable() || distinct.contains(alias.term()))
                .toList();
    }

    /** Regresses each column of √W Z on √W X. */
    private List<Diagnostics.Alias> aliases(Estimates estimates, Design design) {
        List<String> names = estimates.member().model().parameters();
        double[][] columns = columns(estimates, design);
        Basis basis = new Basis(names.stream()
                .map(name -> columns[model.parameters().indexOf(name)])
                .toArray(double[][]::new));
        if (!basis.dependencies().isEmpty()) {
            return List.of();
        }
        double[][] recipes = Matrices.transpose(basis.recipes());
        List<Diagnostics.Alias> aliases = new ArrayList<>();
        omitted.forEach((term, index) -> {
            double[] along = Matrices.times(basis.columns(), columns[index]);
            double length = length(columns[index]);
            Map<String, Double> biases = new LinkedHashMap<>();
            Map<String, Double> correlations = new LinkedHashMap<>();
            for (int j = 0; j < recipes.length; j++) {
                double bias = Columns.dot(recipes[j], along, along.length);
                double correlation = bias / (length(recipes[j]) * length);
                boolean isReal = Math.abs(correlation) > ROUNDING;
                biases.put(names.get(j), isReal ? bias : 0);
                correlations.put(names.get(j), isReal ? correlation : 0);
            }
            aliases.add(new AliasRecord(
                    term,
                    Collections.unmodifiableMap(biases),
                    Collections.unmodifiableMap(correlations),
                    1 - Math.pow(length(along) / length, 2) > CONFOUNDED * CONFOUNDED));
        });
        return aliases;
    }

    private double[][] columns(Estimates estimates, Design design) {
        List<String> names = estimates.member().model().parameters();
        double[] centre = estimates.centre();
        double[] parameters = model.parameters().stream()
                .mapToDouble(name -> names.contains(name) ? centre[names.indexOf(name)] : 0)
                .toArray();
        CheckedModel checked = new CheckedModel(
                model,
                estimates.experiment().study().region(),
                List.of(),
                estimates.member().source().location());
        double[][] columns = checked.definedFactors(design.units(), parameters);
        for (double[] column : columns) {
            Arrays.setAll(column, row -> column[row] * Math.sqrt(design.weight(row / model.rank())));
        }
        return columns;
    }

    private static double length(double[] vector) {
        return Math.sqrt(Columns.dot(vector, vector, vector.length));
    }
}
