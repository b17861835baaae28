package dev.kiefer.report.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContoursTests {
    private static double squaredRadius(double[] point) {
        return Math.pow(point[0] - 0.5, 2) + Math.pow(point[1] - 0.5, 2);
    }

    /** The shoelace formula; holes run the other way round, and so count against the area. */
    private static double area(List<List<double[]>> edges) {
        return edges.stream()
                .mapToDouble(edge -> IntStream.range(1, edge.size())
                                .mapToDouble(
                                        i -> edge.get(i - 1)[0] * edge.get(i)[1] - edge.get(i)[0] * edge.get(i - 1)[1])
                                .sum()
                        / 2)
                .sum();
    }

    @Test
    void theOutsideOfACircleIsTheSquareWithAHole() {
        List<List<double[]>> edges = Contours.above(
                Contours.nodes().stream()
                        .mapToDouble(ContoursTests::squaredRadius)
                        .toArray(),
                0.09);

        assertThat(edges).hasSize(2).allSatisfy(edge -> assertThat(edge.get(0)).isEqualTo(edge.get(edge.size() - 1)));
        assertThat(area(edges)).isCloseTo(1 - Math.PI * 0.09, within(1e-3));
    }

    @Test
    void aRegionThatMeetsTheBorderIsClosedAlongIt() {
        assertThat(area(Contours.where(point -> point[0] + 2 * point[1] <= 1))).isCloseTo(0.25, within(1e-3));
        assertThat(Contours.where(point -> false)).isEmpty();
    }
}
