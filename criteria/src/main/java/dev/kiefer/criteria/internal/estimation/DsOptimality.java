package dev.kiefer.criteria.internal.estimation;

import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Factor;
import dev.kiefer.criteria.internal.numeric.WhitenedCriterion;
import java.util.List;
import java.util.stream.IntStream;

/** Ds-optimality: the objective is −(log det of a block of M⁻¹)/s, for s parameters of interest. */
public final class DsOptimality extends WhitenedCriterion {
    public static final Option<List<Node>> OF = Option.names("of", "the parameters of interest")
            .requiring(names -> !names.isEmpty(), "a list of at least one parameter");

    private final double[][] selection;

    public DsOptimality(Options options) {
        List<String> parameters = options.model().parameters();
        List<String> compact = parameters.stream().map(DsOptimality::compact).toList();
        double[][] identity = Matrices.identity(parameters.size());
        selection = options.get(OF).stream()
                .flatMapToInt(name -> {
                    int[] found = columns(
                            compact(name.text()), compact, options.region().factors());
                    return found.length > 0 ? IntStream.of(found) : IntStream.of(name.indexIn(parameters, "parameter"));
                })
                .distinct()
                .mapToObj(index -> identity[index])
                .toArray(double[][]::new);
    }

    private static String compact(String name) {
        return name.replace(" ", "").replace("`", "");
    }

    /** The parameter of this name or, for a categorical factor, those of its categories. */
    private static int[] columns(String name, List<String> parameters, List<Factor> factors) {
        if (parameters.contains(name)) {
            return new int[] {parameters.indexOf(name)};
        }
        return factors.stream()
                .filter(factor ->
                        factor.isCategorical() && compact(factor.name()).equals(name))
                .flatMap(factor -> factor.categories().stream())
                .mapToInt(category -> parameters.indexOf(name + compact(category)))
                .filter(index -> index >= 0)
                .toArray();
    }

    @Override
    public Scale scale() {
        return Scale.logarithmic(selection.length);
    }

    @Override
    public boolean allowsSingular() {
        return selection.length < selection[0].length;
    }

    // The block is the Gram matrix of the whitened selection, and H is the projection onto their span, over s.
    @Override
    public Tangent tangent(Information information) {
        int size = information.size();
        double[][] basis = whiten(selection, information);
        double logDeterminant = 0;
        for (int k = 0; k < basis.length; k++) {
            for (int pass = 0; pass < 2; pass++) {
                for (int j = 0; j < k; j++) {
                    Columns.addScaled(basis[k], -Columns.dot(basis[k], basis[j], size), basis[j], size);
                }
            }
            logDeterminant += normalise(basis[k]);
        }
        double[][] rows = Matrices.times(1 / Math.sqrt(basis.length), basis);
        return Tangent.ofRows(-logDeterminant / basis.length, rows).withCurvature(0, rows.length);
    }
}
