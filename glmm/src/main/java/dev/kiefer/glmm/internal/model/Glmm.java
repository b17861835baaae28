package dev.kiefer.glmm.internal.model;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.fit.ResponseForm;
import dev.kiefer.api.internal.GroupScatter;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Term;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.glmm.BlockBatch;
import dev.kiefer.glmm.BlockInformation;
import dev.kiefer.glmm.Blocks;
import dev.kiefer.glmm.internal.block.BlockColumns;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import dev.kiefer.glmm.internal.block.FamilyLinkPairs;
import dev.kiefer.glmm.internal.block.RandomEffects;
import dev.kiefer.glmm.internal.fit.Coordinates;
import dev.kiefer.glmm.internal.fit.MixedLikelihood;
import dev.kiefer.glmm.internal.fit.RestrictedLikelihood;
import dev.kiefer.glmm.internal.information.InterceptWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A generalized linear mixed model. One unit is a block, whose factor has a column for each run. */
final class Glmm implements Model, Fittable, GroupScatter.Source {
    private final ConditionalResponse predictor;
    private final Layout layout;
    private final BlockInformation information;
    private final UnitShape shape;

    Glmm(ConditionalResponse predictor, Layout layout) {
        this.predictor = predictor;
        this.layout = layout;
        List<Integer> sizes = layout.sizes().isEmpty() ? List.of(1) : layout.sizes();
        int size = Collections.max(sizes);
        try {
            information = layout.approximation()
                    .prepare(new Blocks(
                            predictor.weighting(),
                            size,
                            predictor.random().count(),
                            predictor.random().interceptDeviation()));
        } catch (InputException refusal) {
            throw refusal.orAt(layout.approximationLine());
        }
        UnitShape block = UnitShape.group("block", size).withSizes(sizes).sharing(layout.wholePlot());
        shape = information.isOrdered() ? block.inOrder() : block;
    }

    @Override
    public List<String> parameters() {
        return predictor.formula().columns();
    }

    @Override
    public UnitShape unit() {
        return shape;
    }

    @Override
    public int rank() {
        return shape.size();
    }

    @Override
    public double effort() {
        return information.effort();
    }

    @Override
    public void factor(Batch units, double[] parameters, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            transform(new BlockColumns(predictor, rank(), units.size(), factor, scratch).of(units, parameters));
        }
    }

    @Override
    public void factorAcross(double[] unit, Batch draws, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            transform(new BlockColumns(predictor, rank(), draws.size(), factor, scratch).across(unit, draws));
        }
    }

    @Override
    public Optional<GroupScatter> scatter(List<double[]> points, double[] parameters) {
        double deviation = predictor.random().interceptDeviation().orElse(0);
        if (deviation == 0 || !(information instanceof InterceptWeights weights)) {
            return Optional.empty();
        }
        return weights.forIntercept()
                .map(linearised -> linearised.scatter(
                        points.stream().map(predictor.formula()::row).toList(),
                        points.stream()
                                .mapToDouble(point -> predictor.formula().predictor(point, parameters))
                                .toArray(),
                        deviation));
    }

    private void transform(BlockBatch batch) {
        if (layout.sizes().isEmpty()) {
            throw missing("block-size", "Add block-size: the runs in one block.");
        }
        if (information.usesRandomEffects()) {
            requireVariance();
        }
        try {
            information.transform(batch);
        } catch (InputException refusal) {
            throw refusal.orAt(layout.approximationLine());
        }
    }

    private void requireVariance() {
        RandomEffects random = predictor.random();
        if (random.root().isEmpty() && random.count() > 1) {
            throw missing(
                    "covariance",
                    "Add covariance, with a row for each of "
                            + String.join(", ", random.formula().columns()) + ".");
        }
        if (random.root().isEmpty()) {
            throw missing(
                    "variance",
                    "Add variance: how much blocks differ, on the scale of the predictor. Given results, fit estimates it.");
        }
    }

    private InputException missing(String key, String remedy) {
        return new InputException(
                InputException.Kind.INVALID, layout.modelLine(), "the key " + key + " is missing", remedy);
    }

    @Override
    public void predict(Batch units, double[] parameters, Response scale, double[][] out) {
        for (int run = 0; run < rank(); run++) {
            predictive().predict(points(units, run), parameters, scale, new double[][] {out[run]});
        }
    }

    @Override
    public void predictionGradients(Batch units, double[] parameters, Response scale, double[][][] out) {
        for (int run = 0; run < rank(); run++) {
            predictive().predictionGradients(points(units, run), parameters, scale, new double[][][] {out[run]});
        }
    }

    private Batch points(Batch units, int run) {
        int factors = units.width() / rank();
        return units.slice(run * factors, factors);
    }

    @Override
    public Model predictive() {
        return predictor.run();
    }

    @Override
    public Optional<InputException> objection(double[] unit, double[] parameters) {
        return IntStream.range(0, rank())
                .mapToObj(run -> points(Batch.of(unit), run).row(0))
                .filter(point -> !Double.isNaN(point[0]))
                .flatMap(point -> predictor.objection(point, parameters, information.reach()).stream())
                .findFirst();
    }

    @Override
    public Optional<Field> strain(double[] parameters) {
        if (predictor.weighting().range().isWholeLine()) {
            return Optional.empty();
        }
        return Optional.of((units, out) -> {
            Arrays.fill(out, 0, units.size(), Double.NEGATIVE_INFINITY);
            for (int run = 0; run < rank(); run++) {
                predictor.raiseStrain(points(units, run), parameters, information.reach(), out);
            }
        });
    }

    @Override
    public Optional<double[]> placeholder() {
        return information.dependsOnlyOnWeights() ? predictive().placeholder() : Optional.empty();
    }

    @Override
    public List<String> responseColumns() {
        return predictive().responseColumns();
    }

    @Override
    public Map<String, String> description() {
        Map<String, String> words = new LinkedHashMap<>(Map.of("type", "glmm"));
        predictive().description().forEach(words::putIfAbsent);
        if (!layout.sizes().isEmpty()) {
            words.put("block-size", (shape.isUneven() ? Collections.min(shape.sizes()) + " to " : "") + shape.size());
        }
        if (information.usesRandomEffects()) {
            words.putAll(predictor.random().description());
        }
        words.put("information", information.name());
        return Collections.unmodifiableMap(words);
    }

    @Override
    public Optional<Observation> observe(Table data, int[] rows, List<double[]> points) {
        Family family = predictor.weighting().family();
        List<double[]> made = new ArrayList<>();
        List<double[]> responses = new ArrayList<>();
        double trials = 0;
        for (int i = 0; i < rows.length; i++) {
            Optional<double[]> response = predictor.run().responseForm().read(data, rows[i], family);
            if (response.isPresent()) {
                made.add(points.get(i));
                responses.add(response.get());
                trials += response.get()[1];
            }
        }
        return made.isEmpty()
                ? Optional.empty()
                : Optional.of(new Observation(
                        made, responses, trials / made.size() / family.trials().orElse(1)));
    }

    @Override
    public Observation simulate(List<double[]> points, double[] parameters, RandomGenerator random) {
        requireVariance();
        Weighting weighting = predictor.weighting();
        double[] effects = new double[predictor.random().count()];
        Arrays.setAll(effects, effect -> random.nextGaussian());
        List<double[]> responses = new ArrayList<>();
        for (double[] point : points) {
            double value = predictor.formula().predictor(point, parameters)
                    + Columns.dot(predictor.random().loadings(point), effects, effects.length);
            if (!weighting.range().contains(value)) {
                throw new InputException(
                        InputException.Kind.UNDEFINED,
                        layout.modelLine(),
                        "a simulated block effect carried the mean out of its range",
                        "Use a smaller variance, or a link without bounds such as log or logit.");
            }
            responses.add(ResponseForm.draw(weighting.family(), weighting.link().mean(value), random));
        }
        return new Observation(points, responses, 1);
    }

    @Override
    public Optional<Model> withNuisance(double[] nuisance) {
        Coordinates coordinates = new Coordinates(
                0, predictor.random().count(), predictor.weighting().family().estimatesDispersion());
        Weighting weighting = coordinates.hasDispersion()
                ? predictor.weighting().withDispersion(Math.exp(nuisance[coordinates.linear()]))
                : predictor.weighting();
        RandomEffects random = new RandomEffects(predictor.random().formula(), Optional.of(coordinates.root(nuisance)));
        return Optional.of(
                new Glmm(new ConditionalResponse(predictor.run(), predictor.formula(), weighting, random), layout));
    }

    @Override
    public Likelihood likelihood(List<Observation> observations) {
        Weighting weighting = predictor.weighting();
        return FamilyLinkPairs.isLinearMixed(weighting) && weighting.family().estimatesDispersion()
                ? new RestrictedLikelihood(predictor, observations)
                : new MixedLikelihood(predictor, observations, layout.modelLine());
    }

    @Override
    public List<Term> terms() {
        return predictor.formula().terms();
    }
}
