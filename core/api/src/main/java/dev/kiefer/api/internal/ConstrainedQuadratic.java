package dev.kiefer.api.internal;

import dev.kiefer.api.numeric.BoundedQuadratic;
import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Minimises ½ d′Q d − g′d subject to bounds on d and to rows a′d ≤ b or a′d = b, by the method of multipliers. Rows that repeat
 * or imply each other, as quotas often do, need no special care, and their multipliers stay near those that they start from.
 * Q must be positive semidefinite, with a positive diagonal.
 */
public final class ConstrainedQuadratic {
    /** A row's penalty is at first this many times as stiff as Q, so that each round gains about four digits. */
    private static final double STIFFNESS = 1e4;

    /** A row whose miss falls by less than the first factor in a round is stiffened by the second, up to the third. */
    private static final double PROGRESS = 10;

    private static final double STIFFENING = 100;
    private static final double STIFFEST = 1e12;

    private static final int MOST_ROUNDS = 30;

    /** With so few variables, dense rows cost nothing. */
    private static final int FEW = 50;

    /** The share of its scale, or of its terms, to which a row is met. */
    private static final double ACCURACY = 1e-12;

    /**
     * One constraint.
     *
     * @param scale the size of a typical coefficient. A row whose own are all far smaller says little about its multiplier, and leaves it be
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Row(double[] coefficients, boolean isEquality, double bound, double scale) {

        /** The same constraint on variables with a known sum, but with its commonest coefficient made zero. A quota then has few terms left. */
        public Row sparse(double sum) {
            double usual = Arrays.stream(coefficients).sorted().toArray()[coefficients.length / 2];
            long same =
                    Arrays.stream(coefficients).filter(each -> each == usual).count();
            return 2 * same > coefficients.length && coefficients.length > FEW
                    ? new Row(
                            Arrays.stream(coefficients)
                                    .map(each -> each - usual)
                                    .toArray(),
                            isEquality,
                            bound - usual * sum,
                            scale)
                    : this;
        }
    }

    /** The minimum, and a multiplier for each row: the fall in the minimum as its bound rises by one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Solution(double[] step, double[] multipliers) {}

    private final double[][] quadratic;
    private final double[] lower;
    private final double[] upper;
    private final List<Row> rows;

    /** The variables are d, and then for each row the change in the room that it has left. */
    private final int size;

    private final double[] stiffness;

    /** The squared length of each row, in the metric of Q's diagonal. */
    private final double[] squares;

    /** The bounds must allow d = 0, though the rows need not. */
    public ConstrainedQuadratic(double[][] quadratic, double[] lower, double[] upper, List<Row> rows) {
        this.quadratic = quadratic;
        this.lower = lower;
        this.upper = upper;
        this.rows = rows;
        size = lower.length;
        stiffness = new double[rows.size()];
        Arrays.fill(stiffness, STIFFNESS);
        squares = new double[rows.size()];
        double softest =
                IntStream.range(0, size).mapToDouble(i -> quadratic[i][i]).min().orElseThrow();
        for (int r = 0; r < squares.length; r++) {
            double[] a = rows.get(r).coefficients();
            for (int i = 0; i < size; i++) {
                squares[r] += a[i] * a[i] / quadratic[i][i];
            }
            squares[r] = Math.max(squares[r], rows.get(r).scale() * rows.get(r).scale() / softest);
        }
    }

    /**
     * Solves the problem from some multipliers; there is no solution if the rows cannot all hold.
     *
     * @param tolerance a variable stays at its bound unless its slope exceeds this
     */
    public Optional<Solution> minimum(double[] linear, double[] start, double tolerance) {
        double[] multipliers = start.clone();
        double[] misses = new double[rows.size()];
        Arrays.fill(misses, Double.POSITIVE_INFINITY);
        BoundedQuadratic penalised = penalised();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] x = penalised.minimum(linear(linear, multipliers), tolerance);
            boolean isMet = true;
            boolean stiffens = false;
            for (int r = 0; r < misses.length; r++) {
                Row row = rows.get(r);
                double miss =
                        Columns.dot(row.coefficients(), x, size) + Math.sqrt(squares[r]) * x[size + r] - target(row);
                multipliers[r] += penalty(r) * miss;
                double slack = slack(row, x);
                isMet &= Math.abs(miss) <= slack;
                if (Math.abs(miss) > Math.max(slack, misses[r] / PROGRESS) && stiffness[r] < STIFFEST) {
                    stiffness[r] *= STIFFENING;
                    stiffens = true;
                }
                misses[r] = Math.abs(miss);
            }
            if (isMet) {
                return Optional.of(solution(x, multipliers));
            }
            penalised = stiffens ? penalised() : penalised;
        }
        return Optional.empty();
    }

    private double slack(Row row, double[] x) {
        double terms = row.scale();
        for (int i = 0; i < size; i++) {
            terms += Math.abs(row.coefficients()[i] * x[i]);
        }
        return ACCURACY * terms;
    }

    /** A weight from a solution, or zero if it is no more than the error with which the rows are met. */
    public static double cleaned(double weight) {
        return weight > ACCURACY / 10 ? weight : 0;
    }

    /** A row with room left has no price, whatever rounding made of it. */
    private Solution solution(double[] x, double[] multipliers) {
        for (int r = 0; r < multipliers.length; r++) {
            if (!rows.get(r).isEquality()) {
                multipliers[r] = x[size + r] > -room(r) ? 0 : Math.max(0, multipliers[r]);
            }
        }
        return new Solution(Arrays.copyOf(x, size), multipliers);
    }

    private double penalty(int row) {
        return stiffness[row] / squares[row];
    }

    /** The room that a row has at d = 0, in the units of its variable. */
    private double room(int r) {
        return (rows.get(r).bound() - target(rows.get(r))) / Math.sqrt(squares[r]);
    }

    private static double target(Row row) {
        return row.isEquality() ? row.bound() : Math.min(0, row.bound());
    }

    private BoundedQuadratic penalised() {
        int all = size + rows.size();
        double[][] matrix = new double[all][all];
        for (int i = 0; i < size; i++) {
            System.arraycopy(quadratic[i], 0, matrix[i], 0, size);
        }
        double[] least = Arrays.copyOf(lower, all);
        double[] most = Arrays.copyOf(upper, all);
        for (int r = 0; r < rows.size(); r++) {
            double[] a = rows.get(r).coefficients();
            for (int i = 0; i < size; i++) {
                if (a[i] != 0) {
                    Columns.addScaled(matrix[i], penalty(r) * a[i], a, size);
                    matrix[i][size + r] = penalty(r) * a[i] * Math.sqrt(squares[r]);
                    matrix[size + r][i] = matrix[i][size + r];
                }
            }
            matrix[size + r][size + r] = stiffness[r];
            least[size + r] = -room(r);
            most[size + r] = rows.get(r).isEquality() ? 0 : Double.POSITIVE_INFINITY;
        }
        return new BoundedQuadratic(matrix, least, most);
    }

    private double[] linear(double[] own, double[] multipliers) {
        double[] linear = Arrays.copyOf(own, size + rows.size());
        for (int r = 0; r < multipliers.length; r++) {
            double pull = penalty(r) * target(rows.get(r)) - multipliers[r];
            Columns.addScaled(linear, pull, rows.get(r).coefficients(), size);
            linear[size + r] = pull * Math.sqrt(squares[r]);
        }
        return linear;
    }
}
