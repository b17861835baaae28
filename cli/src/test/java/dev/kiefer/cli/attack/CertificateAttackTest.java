package dev.kiefer.cli.attack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Attacks the certificates of random problems with a dense random search that shares no code with the optimizers. The
 * property {@code attack.count} sets how many problems are tried, from the seed {@code attack.first}.
 */
class CertificateAttackTest {
    private static final Kiefer KIEFER = Kiefer.create();

    static LongStream seeds() {
        long first = Long.getLong("attack.first", 0);
        // The listed seeds are hard: kinks that are slow to pin down, a dropped speck, and peaks on the next level of a
        // factor.
        return LongStream.concat(
                LongStream.of(606, 885, 1540, 1773, 1838),
                LongStream.range(first, first + Long.getLong("attack.count", 60)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPointBreaksTheCertificate(long seed) {
        RandomProblem random = new RandomProblem(seed);
        String problem = random.problem.node().toString();
        DesignResult result = KIEFER.design(random.problem, Settings.defaults().withSeed(seed));
        double claimed = result.certificate().efficiencyAtLeast();
        Design design = result.design();
        assertThat(design.units()).as(problem).allMatch(result.study().region()::contains);
        if (design.isExact()) {
            // The best approximate design is a rival that no bound on an exact one may rule out.
            double rival = KIEFER.design(random.problem.without("runs")).value();
            double efficiency = switch (random.averaged ? random.criterion : "maximin") {
                case "D" -> Math.exp((result.value() - rival) / random.vector.length);
                case "Ds" -> Math.exp((result.value() - rival) / random.subset.size());
                case "E", "maximin" -> result.value() / rival;
                default -> rival / result.value();
            };
            assertThat(claimed)
                    .as(problem)
                    .isPositive()
                    .isLessThanOrEqualTo(efficiency + (random.points.isEmpty() ? 1e-2 : 1e-8));
            return;
        }
        assertThat(claimed).as(problem).isGreaterThanOrEqualTo(random.points.isEmpty() ? 0.99999 : 0.999999);
        boolean smooth =
                random.averaged && !random.points.isEmpty() && List.of("D", "A").contains(random.criterion);
        Field sensitivity =
                smooth ? ownSensitivity(result.study().first().model(), design, random) : result.sensitivity();
        assertThat(highest(sensitivity, design, random) * claimed)
                .as(problem)
                .isLessThanOrEqualTo(smooth ? 1 + 1e-8 : 1 + 1e-6);
    }

    /** Scatters points over the region, and then ever closer around the best of them and around the support. */
    private static double highest(Field field, Design design, RandomProblem random) {
        List<double[]> leaders = design.units();
        double highest = 0;
        int count = random.points.isEmpty() ? 1000 : 10_000;
        for (double radius : new double[] {2, 1, 0.1, 0.02, 3e-3, 3e-4}) {
            List<double[]> points = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                random.near(leaders.get(i % leaders.size()), radius).ifPresent(points::add);
            }
            points.addAll(leaders);
            double[] values = field.at(points);
            highest = Math.max(highest, Arrays.stream(values).max().orElseThrow());
            leaders = new ArrayList<>(design.units());
            for (int i : IntStream.range(0, values.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -values[k]))
                    .toList()) {
                double[] point = points.get(i);
                if (leaders.size() < 100
                        && values[i] > 0.9 * highest
                        && leaders.stream().noneMatch(other -> random.isWithin(point, other, radius / 20))) {
                    leaders.add(point);
                }
                if (leaders.size() >= 100 || values[i] <= 0.9 * highest) {
                    break;
                }
            }
        }
        return highest;
    }

    /** The mean over the prior of g′M⁻¹g over p for D, or of g′M⁻²g over the mean of trace M⁻¹ for A. */
    private static Field ownSensitivity(Model model, Design design, RandomProblem random) {
        int size = model.parameters().size();
        List<RealMatrix> probes = new ArrayList<>();
        double total = 0;
        for (double[] parameters : random.points) {
            RealMatrix rows = MatrixUtils.createRealMatrix(design.size(), size);
            for (int i = 0; i < design.size(); i++) {
                rows.setRowMatrix(
                        i,
                        factors(model, Batch.of(design.unit(i)), parameters)
                                .transpose()
                                .scalarMultiply(Math.sqrt(design.weight(i))));
            }
            RealMatrix inverse = new QRDecomposition(
                            new QRDecomposition(rows).getR().getSubMatrix(0, size - 1, 0, size - 1))
                    .getSolver()
                    .getInverse();
            probes.add(random.criterion.equals("D") ? inverse.transpose() : inverse.multiplyTransposed(inverse));
            total += random.criterion.equals("D") ? size : Math.pow(inverse.getFrobeniusNorm(), 2);
        }
        double mean = total;
        return (units, out) -> {
            Arrays.fill(out, 0);
            for (int k = 0; k < probes.size(); k++) {
                RealMatrix probed = probes.get(k).multiply(factors(model, units, random.points.get(k)));
                for (int lane = 0; lane < units.size(); lane++) {
                    out[lane] += Math.pow(probed.getColumnVector(lane).getNorm(), 2) / mean;
                }
            }
        };
    }

    private static RealMatrix factors(Model model, Batch units, double[] parameters) {
        double[][][] factor = new double[1][parameters.length][units.size()];
        model.factor(units, parameters, factor);
        return MatrixUtils.createRealMatrix(factor[0]);
    }
}
