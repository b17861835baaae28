package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Terms that stay the same within every unit are estimated only between units, so each needs a unit of its own. */
final class WholePlots {
    private static final int SAMPLED_UNITS = 64;

    private WholePlots() {}

    /** Refuses an exact design that has fewer units than such terms. */
    static void check(WorkingStudy study, Study.Member member, int newUnits) {
        UnitShape shape = study.unit();
        if (shape.sharedFactors().isEmpty() || member.model().predictions(Model.Response.PREDICTOR) != shape.size()) {
            return;
        }
        List<String> terms = terms(study, member);
        int units = newUnits + study.existing().size();
        if (units < terms.size()) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    study.location("runs"),
                    "the terms " + String.join(", ", terms) + " stay the same within a " + shape.name()
                            + ", so estimating them takes " + terms.size() + " " + shape.name() + "s, not " + units,
                    "Ask for at least "
                            + shape.runsIn(terms.size() - study.existing().size()) + " runs, use smaller "
                            + shape.name() + "s, or drop one of these terms.");
        }
    }

    private static List<String> terms(WorkingStudy study, Study.Member member) {
        Model model = member.model();
        Space space = study.region().space(study.unit().ofSize(study.unit().size()));
        RandomGenerator random = new SplittableRandom(1);
        Batch units = Batch.of(
                Stream.generate(() -> space.random(random)).limit(SAMPLED_UNITS).toArray(double[][]::new));
        double[][][] gradients =
                new double[study.unit().size()][model.parameters().size()][SAMPLED_UNITS];
        model.predictionGradients(units, member.prior().mean(), Model.Response.PREDICTOR, gradients);
        // A column that is zero throughout the sample may belong to a rare category, which tells nothing either way.
        return IntStream.range(0, model.parameters().size())
                .filter(j -> Columns.largest(gradients[0][j], SAMPLED_UNITS) > 0)
                .filter(j -> Arrays.stream(gradients).allMatch(run -> Arrays.equals(run[j], gradients[0][j])))
                .mapToObj(model.parameters()::get)
                .toList();
    }
}
