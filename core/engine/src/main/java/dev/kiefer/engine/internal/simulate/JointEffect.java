package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.TermTest;
import dev.kiefer.engine.internal.fit.Hypothesis;
import dev.kiefer.engine.internal.precision.PowerCurve;
import dev.kiefer.engine.internal.result.EffectRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Several parameters at once, with the likelihood-ratio test that they are all zero: a whole term, a whole factor, or every factor. */
class JointEffect implements Effect {
    final Hypothesis hypothesis;
    private final SimulationResult.Kind kind;
    private final String name;

    /** Those that are tested and those that are left out, which must all be zero for the hypothesis to be true. */
    private final List<Integer> zeros;

    JointEffect(String name, SimulationResult.Kind kind, Hypothesis hypothesis) {
        this.name = name;
        this.kind = kind;
        this.hypothesis = hypothesis;
        zeros = Stream.concat(hypothesis.absent().stream(), hypothesis.tested().stream())
                .toList();
    }

    /** Every one that a model has. A factor that shares its name with a term is called {@code factor:NAME}. */
    static List<Effect> all(Study study, Model model) {
        List<Hypothesis> terms = Hypothesis.terms(model);
        List<Effect> effects = new ArrayList<>();
        terms.forEach(term -> effects.add(new JointEffect(term.name(), SimulationResult.Kind.TERM, term)));
        List<String> factors = study.region().names();
        for (String factor : factors) {
            String name =
                    terms.stream().anyMatch(term -> Effects.bare(term.name()).equals(Effects.bare(factor)))
                            ? "factor:" + factor
                            : factor;
            // A curve has no terms, but the effect of its only factor is the overall one.
            Hypothesis.factor(model, factor)
                    .or(() -> Hypothesis.overall(model).filter(overall -> factors.size() == 1))
                    .ifPresent(whole -> effects.add(of(name, SimulationResult.Kind.FACTOR, whole, model)));
        }
        Hypothesis.overall(model)
                .ifPresent(overall -> effects.add(of(Question.OVERALL, SimulationResult.Kind.OVERALL, overall, model)));
        return effects;
    }

    private static Effect of(String name, SimulationResult.Kind kind, Hypothesis hypothesis, Model model) {
        return hypothesis.isOverall() && model instanceof Univariate single
                ? new VaryingMean(name, kind, hypothesis, single)
                : new JointEffect(name, kind, hypothesis);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final SimulationResult.Kind kind() {
        return kind;
    }

    @Override
    public final Verdict judge(Outcome outcome, double[] truth, Detail detail) {
        Optional<TermTest> test = outcome.inference().test(hypothesis);
        return Verdict.ofTest(test.isPresent(), test.isPresent() && test.get().pValue() < outcome.alpha());
    }

    @Override
    public boolean isNull(double[] parameters, Design design) {
        return zeros.stream().allMatch(j -> parameters[j] == 0);
    }

    @Override
    public final String nullInWords() {
        return "zero";
    }

    @Override
    public Optional<double[]> atNull(double[] parameters, Planned planned) {
        return Optional.of(without(zeros, parameters));
    }

    static double[] without(List<Integer> indices, double[] parameters) {
        double[] zeroed = parameters.clone();
        indices.forEach(j -> zeroed[j] = 0);
        return zeroed;
    }

    @Override
    public final DoubleUnaryOperator largeSamplePower(double[] truth, Planned planned, double alpha) {
        PowerCurve curve = new PowerCurve(alpha, degreesOfFreedom(), OptionalDouble.empty());
        double noncentrality = noncentrality(truth, planned);
        return units -> curve.power(units * noncentrality);
    }

    int degreesOfFreedom() {
        return hypothesis.tested().size();
    }

    /** That of one unit: what the tested parameters add to Wald's statistic for those that are left out. */
    double noncentrality(double[] truth, Planned planned) {
        return wald(zeros, truth, planned) - wald(hypothesis.absent(), truth, planned);
    }

    /** θₛ′(Vₛₛ)⁻¹θₛ for the parameters s. */
    private static double wald(List<Integer> indices, double[] truth, Planned planned) {
        if (indices.isEmpty()) {
            return 0;
        }
        double[][] covariance = planned.covariance();
        // On the scale of correlations, so that natural units do not make the matrix look singular.
        double[] scores = indices.stream()
                .mapToDouble(j -> truth[j] / Math.sqrt(covariance[j][j]))
                .toArray();
        double[][] correlations = indices.stream()
                .map(j -> indices.stream()
                        .mapToDouble(k -> covariance[j][k] / Math.sqrt(covariance[j][j] * covariance[k][k]))
                        .toArray())
                .toArray(double[][]::new);
        double[][] inverse = Matrices.inverse(correlations).orElseGet(() -> Matrices.identity(scores.length));
        return Columns.dot(scores, Matrices.times(inverse, scores), scores.length);
    }

    @Override
    public final SimulationResult.Effect figures(Score score, double[] typical, String wald) {
        return new EffectRecord(name, kind, "likelihood-ratio test", score.experiments(), score.power());
    }
}
