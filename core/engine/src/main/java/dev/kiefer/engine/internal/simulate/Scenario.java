package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.Node;
import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * One model taken as true, and what is tested in its experiments.
 *
 * @param study one whose only model is that
 * @param name which of the problem's models it is, for messages
 * @param asked those of the effects that the question is about
 * @param truths a few parameter vectors that stand for the prior
 */
record Scenario(WorkingStudy study, ModelName name, List<Effect> effects, List<Effect> asked, Sample truths) {
    /** Enough draws to place a large-sample power within a few percent, which is all that a first guess needs. */
    private static final int DRAWS = 256;

    private static final long STREAM = 1L << 51;

    static Scenario of(
            WorkingStudy study, Study.Member member, List<Effect> effects, List<Effect> asked, Workers workers) {
        Prior prior = member.prior();
        RandomGenerator random = workers.random(STREAM);
        Sample truths = prior.points()
                .filter(points -> points.size() <= DRAWS)
                .orElseGet(() -> Sample.uniform(
                        Stream.generate(() -> prior.draw(random)).limit(DRAWS).toList()));
        return new Scenario(study.withModels(List.of(member)), ModelName.of(study, member), effects, asked, truths);
    }

    Study.Member member() {
        return study.first();
    }

    /** A warning, with the model's name before it if the problem has several. */
    String about(String sentences) {
        return name.number().isEmpty() ? sentences : "Under " + member().name() + ": " + sentences;
    }

    /** This scenario with nothing costly but what was asked about. A parameter's test comes with the fit. */
    Scenario narrowed() {
        List<Effect> kept = effects.stream()
                .filter(effect -> effect.kind() == SimulationResult.Kind.PARAMETER || asked.contains(effect))
                .toList();
        return new Scenario(study, name, kept, asked, truths);
    }

    Scenario only(Effect effect) {
        return new Scenario(study, name, List.of(effect), List.of(effect), truths);
    }

    /** Whether it is a test of several parameters that nobody asked for. */
    boolean isExtra(Effect effect) {
        return effect instanceof JointEffect && !asked.contains(effect);
    }

    /** The effects that one experiment should find at once. */
    List<Effect> together() {
        return asked.isEmpty()
                ? effects.stream()
                        .filter(effect -> effect.kind() == SimulationResult.Kind.TERM)
                        .toList()
                : asked;
    }

    /** Whether there is nothing to find, whichever parameters the prior gives. */
    boolean isNull(Effect effect, Design design) {
        return truths.vectors().stream().allMatch(truth -> effect.isNull(truth, design));
    }

    /** Draws the true parameters of one experiment. */
    Function<RandomGenerator, double[]> draws() {
        Prior prior = member().prior();
        double[] fixed = prior.mean();
        return prior.isFixed() ? random -> fixed : prior::draw;
    }

    /** The dispersion, if the family has one to state and the problem states none. */
    OptionalDouble assumedDispersion() {
        boolean isStated = member().source()
                .find("family")
                .filter(Node::isMap)
                .flatMap(family -> family.find("dispersion"))
                .isPresent();
        return !isStated
                        && member().model().predictive() instanceof Univariate single
                        && single.family().estimatesDispersion()
                ? OptionalDouble.of(
                        single.family().dispersion() * single.family().trials().orElse(1))
                : OptionalDouble.empty();
    }
}
