package dev.kiefer.engine.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Location;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.SlopedField;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.region.Regions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The kernels across units and across draws, against plain matrix arithmetic by ojAlgo. */
class KernelsTest {
    private static final int SIZE = 3;
    private static final Region LINE =
            Regions.of(List.of(Factor.range("x", -1, 1)), List.of(), Map.of(), Optional.empty());

    /** Beyond the turn its factor changes sign, which leaves the information as it is. */
    private record Waves(int rank, double turn) implements Model {
        @Override
        public List<String> parameters() {
            return List.of("a", "b", "c");
        }

        @Override
        public void factor(Batch units, double[] parameters, double[][][] factor) {
            for (int column = 0; column < rank; column++) {
                for (int j = 0; j < SIZE; j++) {
                    for (int lane = 0; lane < units.size(); lane++) {
                        factor[column][j][lane] = (units.column(0)[lane] > turn ? -1 : 1)
                                * Math.cos((3 * j + parameters[j]) * units.column(0)[lane] + column + j);
                    }
                }
            }
        }

        @Override
        public void predict(Batch units, double[] parameters, Response scale, double[][] out) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void predictionGradients(Batch units, double[] parameters, Response scale, double[][][] out) {
            throw new UnsupportedOperationException();
        }
    }

    /** D if the scale is logarithmic, and otherwise A. */
    private record Plain(Scale scale) implements MatrixCriterion {
        double of(double[][] matrix) {
            double[][] root = Matrices.cholesky(matrix).orElseThrow();
            return scale.power() == 0
                    ? 2 * Math.log(root[0][0] * root[1][1] * root[2][2]) / SIZE
                    : -Math.log(Matrices.inner(Matrices.inverse(matrix).orElseThrow(), Matrices.identity(SIZE)));
        }

        @Override
        public double objective(Information information) {
            return of(information.matrix());
        }

        @Override
        public double[][] gradient(Information information) {
            return Matrices.times(Math.exp(objective(information)), information.power(-2));
        }

        @Override
        public Tangent tangent(Information information) {
            return scale.power() == 0
                    ? Tangent.isotropic(information.logDeterminant() / SIZE)
                    : MatrixCriterion.super.tangent(information);
        }
    }

    private static double plain(Model model, Plain criterion, Sample sample, Design design) {
        double[] levels = new double[sample.size()];
        for (int k = 0; k < levels.length; k++) {
            List<double[]> rows = new ArrayList<>();
            for (int i = 0; i < design.size(); i++) {
                double[][][] factor = new double[model.rank()][SIZE][1];
                model.factor(Batch.of(design.unit(i)), sample.vector(k), factor);
                for (double[][] column : factor) {
                    rows.add(Matrices.times(Math.sqrt(design.weight(i)), Matrices.transpose(column))[0]);
                }
            }
            levels[k] = criterion.of(Matrices.gram(rows.toArray(double[][]::new)));
        }
        return Objective.powerMean(levels, sample.weights(), criterion.scale().power());
    }

    @Test
    void aFactorThatChangesSignKeepsTheSlopeOfItsSensitivity() {
        Sample sample = Sample.uniform(List.of(new double[] {0.1, 0.2, 0.3}, new double[] {0.5, 0.1, 0.9}));
        Design design = Design.uniform(DoubleStream.of(-1, -0.6, 0.1, 0.5, 1)
                .mapToObj(x -> new double[] {x})
                .toList());
        double[] slopes = DoubleStream.of(Double.POSITIVE_INFINITY, 0.3)
                .map(turn -> LINE.space(UnitShape.RUN)
                        .slopes(
                                new DrawsObjective(
                                                new CheckedModel(new Waves(2, turn), LINE, List.of(), Location.NOWHERE),
                                                new Plain(Scale.LOSS),
                                                sample)
                                        .at(design)
                                        .sensitivity(),
                                new double[][] {{0.3}},
                                new double[][] {{0.2}})[0][0])
                .toArray();
        assertThat(Math.abs(slopes[0])).isGreaterThan(0.1);
        assertThat(slopes[1]).isCloseTo(slopes[0], within(1e-4));
    }

    @Property(tries = 60, seed = "1")
    void agreeWithThePlainFormulas(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3) int rank,
            @ForAll boolean variance,
            @ForAll boolean acrossDraws) {
        SplittableRandom random = new SplittableRandom(seed);
        Plain criterion = new Plain(variance ? Scale.LOSS : Scale.logarithmic(SIZE));
        CheckedModel model =
                new CheckedModel(new Waves(rank, Double.POSITIVE_INFINITY), LINE, List.of(), Location.NOWHERE);
        Sample sample = Sample.of(
                Stream.generate(() -> random.doubles(SIZE).toArray()).limit(5).toList(),
                random.doubles(5, 1, 2).toArray());
        Objective objective = acrossDraws
                ? new DrawsObjective(model, criterion, sample)
                : Objective.mean(
                        sample.vectors().stream()
                                .<Objective>map(draw -> new LocalObjective(model, criterion, draw))
                                .toList(),
                        sample.weights(),
                        criterion.scale().power());
        Design design = Design.uniform(
                random.doubles(10, -1, 1).mapToObj(x -> new double[] {x}).toList());
        ToDoubleFunction<Design> expected = any -> plain(model.model(), criterion, sample, any);
        Evaluation evaluation = objective.at(design);
        assertThat(evaluation.objective()).isCloseTo(expected.applyAsDouble(design), within(1e-10));

        double[] other = {random.nextDouble(-1, 1)};
        Design towards = design.mixedWith(Design.uniform(List.of(other)), 1e-7);
        assertThat(evaluation.sensitivity().at(other) - 1)
                .isCloseTo((expected.applyAsDouble(towards) - evaluation.objective()) / 1e-7, within(1e-2));

        double[][] scales = {{0.2}};
        Field sensitivity = evaluation.sensitivity();
        Space space = LINE.space(UnitShape.RUN);
        assertThat(sensitivity instanceof SlopedField).isEqualTo(acrossDraws);
        assertThat(space.slopes(sensitivity, new double[][] {other}, scales)[0][0])
                .isCloseTo(
                        (sensitivity.at(new double[] {other[0] + 1e-6})
                                        - sensitivity.at(new double[] {other[0] - 1e-6}))
                                / 2e-6,
                        within(1e-4 * (1 + sensitivity.at(other))));

        List<double[]> exchanged = new ArrayList<>(design.units());
        exchanged.set(2, other);
        assertThat(evaluation.exchange(2, 0.1).at(other))
                .isCloseTo(expected.applyAsDouble(Design.uniform(exchanged)) - evaluation.objective(), within(1e-9));

        double[][] hessian = evaluation.hessian(evaluation.design().size());
        double bend = -2 * evaluation.objective();
        for (double step : new double[] {-1e-4, 1e-4}) {
            double[] weights = design.weights();
            weights[0] += step;
            weights[1] -= step;
            bend += expected.applyAsDouble(design.withWeights(weights));
        }
        assertThat(hessian[0][0] - 2 * hessian[0][1] + hessian[1][1]).isCloseTo(bend / 1e-8, within(1e-2));
    }
}
