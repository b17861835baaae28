package dev.kiefer.api.numeric;

/**
 * Gathers any number of rows X into a triangular R with R′R = X′X. It reflects the rows and never forms X′X, so columns
 * that are nearly alike, as powers of a factor in its natural units are, stay accurate. For one thread only.
 */
public final class RowSpace {
    /** A column depends on earlier ones if they explain all but this share of its length. */
    private static final double DEPENDENT = 1e-13;

    private final double[][] root;

    public RowSpace(int width) {
        root = new double[width][width];
    }

    /** Adds a row for each lane of {@code columns[j][lane]}, which are overwritten. */
    public void add(double[][] columns, int lanes) {
        for (int j = 0; j < root.length; j++) {
            double below = Columns.dot(columns[j], columns[j], lanes);
            if (below < Double.MIN_NORMAL) {
                continue;
            }
            // Householder's vector is (Rⱼⱼ + length, column j); the sign of the row is then turned back.
            double length = Math.sqrt(root[j][j] * root[j][j] + below);
            double head = root[j][j] + length;
            root[j][j] = length;
            for (int k = j + 1; k < root.length; k++) {
                double projection =
                        (root[j][k] * (head - length) + Columns.dot(columns[j], columns[k], lanes)) / length;
                Columns.addScaled(columns[k], -(root[j][k] + projection) / head, columns[j], lanes);
                root[j][k] = projection;
            }
        }
    }

    /** The upper triangular R. Read it only. */
    public double[][] root() {
        return root;
    }

    /** The length of a column of X. */
    public double length(int column) {
        double sum = 0;
        for (double[] row : root) {
            sum += row[column] * row[column];
        }
        return Math.sqrt(sum);
    }

    /** Directions d whose images X d are orthonormal and span those of all the columns. */
    public double[][] directions() {
        return directions(new boolean[root.length], new double[root.length]);
    }

    /**
     * Directions that are orthonormal under X′X + diag(ridge²), so that the sum of their outer products inverts that
     * matrix. They move no held coordinate, nor one whose column depends on earlier ones.
     */
    public double[][] directions(boolean[] held, double[] ridge) {
        int width = root.length;
        GramSchmidt images = new GramSchmidt(1);
        for (int j = 0; j < width; j++) {
            if (held[j]) {
                continue;
            }
            double[] direction = new double[width];
            double[] image = new double[2 * width];
            direction[j] = 1;
            image[width + j] = ridge[j];
            for (int i = 0; i <= j; i++) {
                image[i] = root[i][j];
            }
            images.add(image, direction, DEPENDENT * length(j));
        }
        return images.coefficients();
    }

    /** Σ d (d·v): the solution of X′X b = v, given the {@link #directions}. */
    public static double[] solve(double[][] directions, double[] vector) {
        double[] solution = new double[vector.length];
        Columns.combine(solution, Matrices.times(directions, vector), directions, directions.length, vector.length);
        return solution;
    }
}
