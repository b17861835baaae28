package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** One design under one model, ready to be run in the computer and fitted, again and again. It is thread-safe. */
public final class Rehearsal {
    /** A climb ends within 1e-4 standard errors of the maximum. */
    private static final double TOLERANCE = 1e-8;

    /** That of a generalized linear model may end within 0.01, since the step that remains is reliable and is added. */
    private static final double LINEAR_TOLERANCE = 1e-4;

    private final WorkingStudy study;
    private final Model model;
    private final Design design;
    private final int[] counts;
    private final Map<BitSet, Boolean> verdicts = new ConcurrentHashMap<>();

    /** Draws the results of one experiment, and fits them. */
    public interface Performer {
        Estimate perform(double[] truth, RandomGenerator random);
    }

    public Rehearsal(WorkingStudy study, Design design) {
        Results.requireFittable(study.first());
        this.study = study;
        this.design = design;
        model = study.first().model();
        counts = design.counts();
    }

    /** Refuses a design that the model is undefined at, or that cannot estimate it. */
    public void requireEstimable(Location where) {
        double[] typical = study.first().prior().mean();
        design.units().forEach(unit -> requireDefined(unit, typical));
        List<String> aliased = Diagnosis.aliased(model, design.units(), typical);
        if (!aliased.isEmpty()) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    where,
                    "the design cannot " + Diagnosis.shortfall(aliased) + ", so its results could not be fitted",
                    "Use a design with more distinct settings, such as one for the criterion D, or take a term out of the model.");
        }
    }

    private void requireDefined(double[] unit, double[] truth) {
        Optional<InputException> objection = model.objection(unit, truth);
        if (objection.isPresent()) {
            throw new InputException(
                    InputException.Kind.UNDEFINED,
                    study.first().source().location(),
                    objection.get().reason() + " at " + study.region().describe(unit)
                            + (study.first().prior().isFixed() ? "" : ", for some parameters that the prior allows"),
                    objection.get().remedy());
        }
    }

    /** The degrees of freedom of the dispersion, if the fits estimate one. */
    public OptionalInt degreesOfFreedom() {
        int left = design.total() - model.parameters().size();
        return isUnivariate() && ((Univariate) model).family().estimatesDispersion() && left > 0
                ? OptionalInt.of(left)
                : OptionalInt.empty();
    }

    /** Whether the engine's own fast fit is used. */
    public boolean isUnivariate() {
        return !(model instanceof Fittable);
    }

    /** A performer for one thread. */
    public Performer performer() {
        return model instanceof Fittable fittable
                ? (truth, random) -> perform(fittable, truth, random)
                : new Grouped((Univariate) model);
    }

    private Estimate perform(Fittable fittable, double[] truth, RandomGenerator random) {
        int factors = study.region().factors().size();
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            double[] unit = design.unit(i);
            if (!study.first().prior().isFixed()) {
                requireDefined(unit, truth);
            }
            List<double[]> points = IntStream.range(0, unit.length / factors)
                    .mapToObj(run -> Arrays.copyOfRange(unit, run * factors, (run + 1) * factors))
                    .toList();
            for (int repeat = 0; repeat < counts[i]; repeat++) {
                observations.add(fittable.simulate(points, truth, random));
            }
        }
        return new PluginEstimator(fittable.likelihood(observations), truth.length, TOLERANCE).fit(Optional.of(truth));
    }

    /** Keeps one row for each support point, and all its arrays, from one experiment to the next. */
    private final class Grouped implements Performer {
        private final Predictor predictor;
        private final Responses responses;
        private final UnivariateEstimator estimator;
        private final double[] means = new double[counts.length];
        private double[] meansAreFor = new double[0];

        Grouped(Univariate univariate) {
            predictor = new Predictor(univariate, design.units());
            responses = new Responses(univariate, counts.length, design.total());
            estimator = new UnivariateEstimator(
                    univariate, predictor, responses, univariate.isLinear() ? LINEAR_TOLERANCE : TOLERANCE, verdicts);
        }

        @Override
        public Estimate perform(double[] truth, RandomGenerator random) {
            if (!Arrays.equals(truth, meansAreFor)) {
                setMeans(truth);
            }
            for (int i = 0; i < counts.length; i++) {
                responses.draw(i, counts[i], means[i], random);
            }
            return estimator.fit(Optional.of(truth));
        }

        private void setMeans(double[] truth) {
            double[] predictors = predictor.values(predictor.coordinates(truth));
            for (int i = 0; i < means.length; i++) {
                means[i] = responses.link.mean(predictors[i]);
                if (!(means[i] > responses.lowest
                        && means[i] < responses.highest
                        && predictors[i] > responses.link.lowestPredictor()
                        && predictors[i] < responses.link.highestPredictor())) {
                    requireDefined(design.unit(i), truth);
                }
            }
            meansAreFor = truth;
        }
    }
}
