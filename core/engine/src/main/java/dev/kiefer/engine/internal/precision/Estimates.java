package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DiagnosticOptions;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.search.Estimability;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the estimates of one model will vary in an experiment: their covariance at each of some draws from the prior. */
public final class Estimates {
    /** Stratified draws: enough for two digits of a median. The count is odd, so that the median is one of them. */
    private static final int MOST_DRAWS = 201;

    private static final int FEWEST_DRAWS = 21;

    /** The multiplications that all the draws may take, about a second's worth. */
    private static final double WORK = 1e9;

    private static final long STREAM = 0xe571a7e5;

    private final PlannedExperiment experiment;
    private final Study.Member member;
    private final Design whole;
    private final double[] centre;
    private final boolean isSingular;
    private final List<double[]> draws;
    private final List<Covariance> covariances;
    private final Lazy<DegreesOfFreedom> degreesOfFreedom;

    private Estimates(PlannedExperiment experiment, Study.Member member, Workers workers) {
        this.experiment = experiment;
        this.member = member;
        WorkingStudy study = experiment.study();
        CheckedModel model = new CheckedModel(
                member.model(),
                study.region(),
                priorRows(experiment, member.prior()),
                member.source().location());
        whole = experiment.whole();
        List<double[]> used = IntStream.range(0, whole.size())
                .filter(i -> whole.weight(i) > 0)
                .mapToObj(whole::unit)
                .toList();
        int affordable = (int) Math.min(MOST_DRAWS, WORK / (model.cost() * (whole.size() + model.size())));
        draws = draws(member.prior(), Math.max(FEWEST_DRAWS, affordable | 1), workers.random(STREAM));
        // The very middle of a prior can be special, as a curve with no effect is.
        double[] middle = middle(member.prior(), draws);
        Optional<double[]> regular = Stream.of(middle, draws.get(0))
                .filter(parameters ->
                        Estimability.inestimable(model, parameters, used).isEmpty())
                .findFirst();
        centre = regular.orElse(middle);
        isSingular = regular.isEmpty() && !study.priorInformation();
        boolean mayBeSingular = isSingular || study.aim().allowsSingular();
        covariances =
                workers.map(draws.size(), k -> Covariance.of(model, experiment, whole, mayBeSingular, draws.get(k)));
        RandomGenerator random = workers.random(STREAM + 1);
        degreesOfFreedom = new Lazy<>(() -> DegreesOfFreedom.of(this, used, random));
    }

    /** One for each model of the study. */
    public static List<Estimates> of(PlannedExperiment experiment, Workers workers) {
        return experiment.study().models().stream()
                .map(member -> new Estimates(experiment, member, workers))
                .toList();
    }

    /** The same when respondents answer an exact design of choice sets; none for any other design. */
    public static List<Estimates> inSurvey(
            PlannedExperiment experiment, Optional<Versions> versions, DiagnosticOptions options, Workers workers) {
        return experiment
                .asSurvey(versions, options)
                .map(answered -> of(answered, workers))
                .orElse(List.of());
    }

    /** The prior's precision counts once, however many units share it. */
    private static List<double[]> priorRows(PlannedExperiment experiment, Prior prior) {
        if (!experiment.study().priorInformation()) {
            return List.of();
        }
        Information spread =
                Information.ofRoot(Matrices.cholesky(prior.covariance()).orElseThrow(), 0);
        return List.of(Matrices.times(1 / Math.sqrt(experiment.units()), spread.whitener()));
    }

    /** Draws of equal weight. Each point of a discrete prior gets its share of them. */
    private static List<double[]> draws(Prior prior, int count, RandomGenerator random) {
        if (prior.points().isEmpty()) {
            return LatinHypercube.of(count, prior.sources().size(), random).stream()
                    .map(prior::atQuantiles)
                    .toList();
        }
        Sample points = prior.points().get();
        int size = prior.isFixed() ? 1 : count;
        List<double[]> draws = new ArrayList<>();
        double covered = 0;
        for (int k = 0; k < points.size(); k++) {
            covered += points.weight(k);
            while (draws.size() + 0.5 < covered * size) {
                draws.add(points.vector(k));
            }
        }
        return draws;
    }

    /** The medians of a continuous prior, or the middle one of a list of points: parameters that the prior surely allows. */
    private static double[] middle(Prior prior, List<double[]> draws) {
        double[] halves = new double[prior.sources().size()];
        Arrays.fill(halves, 0.5);
        return prior.points().isPresent() ? draws.get(draws.size() / 2) : prior.atQuantiles(halves);
    }

    PlannedExperiment experiment() {
        return experiment;
    }

    public Study.Member member() {
        return member;
    }

    /** The design with the runs already made. */
    Design whole() {
        return whole;
    }

    /** Whether some parameter cannot be estimated. */
    boolean isSingular() {
        return isSingular;
    }

    /** Typical parameters, for whatever is worked out at one vector only. */
    double[] centre() {
        return centre;
    }

    List<double[]> draws() {
        return draws;
    }

    Covariance covariance(int draw) {
        return covariances.get(draw);
    }

    /** Those with which the variance of c′θ is itself estimated, unless it is known. */
    OptionalDouble degreesOfFreedom(double[] contrast) {
        return degreesOfFreedom.get().of(contrast);
    }

    /** The contrast that picks out one parameter. */
    double[] axis(int parameter) {
        double[] contrast = new double[member.model().parameters().size()];
        contrast[parameter] = 1;
        return contrast;
    }

    /** That of one parameter, as a median over the draws; infinite if it cannot be estimated. */
    public double standardError(int parameter) {
        double[] axis = axis(parameter);
        return Quantiles.median(covariances.stream().mapToDouble(covariance -> covariance.standardError(axis)));
    }
}
