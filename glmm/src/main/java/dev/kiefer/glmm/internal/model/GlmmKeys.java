package dev.kiefer.glmm.internal.model;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.expression.ResponseTerm;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.glmm.Approximation;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import dev.kiefer.glmm.internal.block.RandomEffects;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The keys of a model of blocks, and their checks. */
public final class GlmmKeys {

    private static final int MOST_EFFECTS = 20;

    private static final Option<Family> FAMILY = Weighting.FAMILY.orElse("normal");
    private static final Option<Formula> FORMULA =
            Formula.option("formula", "the fixed terms of the predictor, as in R: y ~ x1*x2");

    private static final Option<Double> VARIANCE = Option.number(
                    "variance", "the variance of the block effect, on the scale of the predictor")
            .requiring(variance -> variance >= 0, "zero or more, never negative")
            .optional();
    private static final Option<Formula> RANDOM = Formula.option(
                    "random", "the terms whose coefficients vary between blocks, such as ~ 1 + x")
            .requiring(
                    random -> !random.columns().isEmpty() && !random.hasOffset(),
                    "a formula with at least one term and no offset")
            .orElse("~ 1");
    private static final Option<double[][]> COVARIANCE = Option.matrix(
                    "covariance", "the covariance of the random terms, as a list of rows")
            .optional();
    private static final Option<Approximation> INFORMATION = Option.extension(
                    "information", "how the information of a block is computed", Approximation.class)
            .orElse("auto");
    private static final Option<List<Node>> WHOLE_PLOT = Option.names(
                    "whole-plot", "the factors that stay the same within a block")
            .optional();

    private GlmmKeys() {}

    public static Extension<Model> extension() {
        return Extension.of(
                Model.class,
                "glmm",
                "a generalized linear mixed model of runs in blocks, with random slopes and split plots",
                GlmmKeys::read,
                FAMILY,
                Weighting.LINK,
                FORMULA,
                BlockSizes.OPTION,
                VARIANCE,
                INFORMATION,
                RANDOM,
                COVARIANCE,
                WHOLE_PLOT,
                Scope.CODING,
                ResponseTerm.OPTION);
    }

    private static Glmm read(Options given) {
        ConditionalResponse predictor = new ConditionalResponse(
                withoutEffects(given), given.get(FORMULA), Weighting.read(given, FAMILY), randomEffects(given));

        Node information = given.node().find(INFORMATION.name()).orElse(given.node());
        return new Glmm(
                predictor,
                new Layout(
                        given.find(BlockSizes.OPTION).orElse(List.of()),
                        wholePlot(given),
                        given.get(INFORMATION),
                        given.node().location(),
                        information.location()));
    }

    /** The same model for one run with no block effect. */
    private static Univariate withoutEffects(Options given) {
        Node node = given.node();
        Map<String, Node> shared =
                new LinkedHashMap<>(Map.of("type", Node.of("glm").at(node.location())));
        for (Option<?> option : List.of(FAMILY, Weighting.LINK, FORMULA, Scope.CODING, ResponseTerm.OPTION)) {
            node.find(option.name()).ifPresent(value -> shared.put(option.name(), value));
        }
        return (Univariate) given.create(Model.class, Node.of(shared).at(node.location()));
    }

    private static RandomEffects randomEffects(Options given) {
        Formula random = given.get(RANDOM);
        int count = random.columns().size();
        checkLimit(given, RANDOM, count, MOST_EFFECTS);
        Optional<Double> variance = given.find(VARIANCE);
        Optional<double[][]> covariance = given.find(COVARIANCE);
        String shape = count + " rows of " + count + " numbers, for " + String.join(", ", random.columns());
        if (variance.isPresent() && covariance.isPresent()) {
            throw given.error(
                    VARIANCE,
                    "variance and covariance are both given",
                    "Remove variance; it is the first entry of covariance.");
        }
        if (variance.isPresent() && count > 1) {
            throw given.error(
                    VARIANCE,
                    "one variance cannot describe " + count + " random terms",
                    "Replace it by covariance, with " + shape + ".");
        }
        if (covariance.isEmpty()) {
            return new RandomEffects(random, variance.map(value -> new double[][] {{Math.sqrt(value)}}));
        }
        double[][] matrix = covariance.get();
        if (matrix.length != count || matrix[0].length != count) {
            throw given.error(
                    COVARIANCE,
                    "covariance has " + matrix.length + " rows of " + matrix[0].length
                            + ", which does not match the random terms",
                    "Give " + shape + ", or change random.");
        }
        for (int r = 0; r < count; r++) {
            for (int c = 0; c < r; c++) {
                if (Math.abs(matrix[r][c] - matrix[c][r]) > 1e-9 * Math.abs(matrix[r][c])) {
                    throw given.error(
                            COVARIANCE,
                            "covariance is not symmetric",
                            "Make row " + (r + 1) + ", column " + (c + 1) + " equal to row " + (c + 1) + ", column "
                                    + (r + 1) + ".");
                }
            }
        }
        Optional<double[][]> root = Matrices.cholesky(matrix);
        if (root.isEmpty()) {
            throw given.error(
                    COVARIANCE,
                    "covariance is not positive definite",
                    "Give variances above zero and smaller covariances, and remove from random any term that does not vary.");
        }
        return new RandomEffects(random, root);
    }

    private static List<Integer> wholePlot(Options given) {
        Set<Integer> shared = new TreeSet<>();
        for (Node name : given.find(WHOLE_PLOT).orElse(List.of())) {
            shared.add(name.indexIn(given.region().names(), "factor"));
        }
        return List.copyOf(shared);
    }

    private static void checkLimit(Options given, Option<?> option, int amount, int most) {
        if (amount > most) {
            Location where =
                    given.node().find(option.name()).orElse(given.node()).location();
            throw new InputException(
                    InputException.Kind.LIMIT,
                    where,
                    option.name() + " is beyond its limit, which is " + most,
                    "Use at most " + most + ", not " + amount + ".");
        }
    }
}
