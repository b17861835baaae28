package dev.kiefer.optimizers;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.prior.Prior;
import java.util.List;

/** The criteria D and A and the mean over a prior, written plainly, so that the algorithms are tested without the criteria module. */
public final class TestCriteria implements Plugin {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                                Criterion.class,
                                "D",
                                "the determinant",
                                options -> new Determinant(
                                        options.model().parameters().size()))
                        .asDefault(),
                Extension.of(Criterion.class, "A", "the sum of the variances", options -> new SumOfVariances()),
                Extension.of(Uncertainty.class, "average", "the prior mean", options -> new PriorMean())
                        .asDefault());
    }

    private record Determinant(int parameters) implements MatrixCriterion {
        @Override
        public Scale scale() {
            return Scale.logarithmic(parameters);
        }

        @Override
        public double objective(Information information) {
            return information.logDeterminant() / parameters;
        }

        @Override
        public double[][] gradient(Information information) {
            return Matrices.times(1.0 / parameters, information.inverse());
        }

        /** The closed forms know D by this. */
        @Override
        public Tangent tangent(Information information) {
            return Tangent.isotropic(objective(information));
        }
    }

    private record SumOfVariances() implements MatrixCriterion {
        @Override
        public Scale scale() {
            return Scale.LOSS;
        }

        @Override
        public double objective(Information information) {
            return -Math.log(Matrices.inner(information.whitener(), information.whitener()));
        }

        @Override
        public double[][] gradient(Information information) {
            return Matrices.times(Math.exp(objective(information)), information.power(-2));
        }
    }

    private record PriorMean() implements Uncertainty {
        @Override
        public boolean averages() {
            return true;
        }

        @Override
        public Objective objective(Setting setting, Criterion criterion, Prior prior) {
            return setting.average(criterion, prior.points().orElseThrow());
        }

        @Override
        public Scale scale(Criterion criterion) {
            return criterion.scale();
        }
    }
}
