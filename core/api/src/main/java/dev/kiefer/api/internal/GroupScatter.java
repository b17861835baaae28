package dev.kiefer.api.internal;

import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The information of groups of runs, where it is the scatter Σ wᵢ (fᵢ − m)(fᵢ − m)′ of the runs' rows about their weighted mean m.
 * That holds for choice sets and for blocks with a random intercept. It lets a search try every candidate in one place of a group
 * for the price of a dot product each.
 *
 * @param rows f for each of some points
 * @param weights w for each of them
 * @param fixedRow the row of one more member that every group has, such as "none of these"
 * @param fixedWeight its weight, which is zero if there is no such member
 * @param isAveraged whether the scatter is divided by the sum of the weights
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record GroupScatter(
        List<double[]> rows, double[] weights, double[] fixedRow, double fixedWeight, boolean isAveraged) {

    /** A model whose information may have this form. */
    public interface Source {
        Optional<GroupScatter> scatter(List<double[]> points, double[] parameters);
    }

    /** This scatter with a matrix times each row. */
    public GroupScatter mapped(double[][] matrix) {
        return mapped(row -> Matrices.times(matrix, row));
    }

    GroupScatter times(double multiple) {
        return mapped(row ->
                Arrays.stream(row).map(entry -> Math.sqrt(multiple) * entry).toArray());
    }

    private GroupScatter mapped(UnaryOperator<double[]> change) {
        return new GroupScatter(
                rows.stream().map(change).toList(), weights, change.apply(fixedRow), fixedWeight, isAveraged);
    }
}
