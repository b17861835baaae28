package dev.kiefer.api.fit;

/** Central differences of a likelihood, with steps set by its own curvature so that a parameter's units do not matter. */
final class Differences {
    /** The second difference of the log likelihood over one step, which is then about 1/300 of a standard error. */
    private static final double FALL = 1e-5;

    private static final int MOST_TRIES = 12;

    private Differences() {}

    static double[] gradient(Likelihood likelihood, double[] at) {
        double centre = likelihood.value(at);
        double[] gradient = new double[at.length];
        for (int j = 0; j < at.length; j++) {
            double step = step(likelihood, at, j, centre);
            gradient[j] = (likelihood.value(moved(at, j, step)) - likelihood.value(moved(at, j, -step))) / (2 * step);
        }
        return gradient;
    }

    static double[][] information(Likelihood likelihood, double[] at) {
        double centre = likelihood.value(at);
        double[][] information = new double[at.length][at.length];
        for (int j = 0; j < at.length; j++) {
            double step = step(likelihood, at, j, centre);
            double[] above = likelihood.score(moved(at, j, step));
            double[] below = likelihood.score(moved(at, j, -step));
            for (int k = 0; k < at.length; k++) {
                double half = (below[k] - above[k]) / (4 * step);
                information[j][k] += half;
                information[k][j] += half;
            }
        }
        return information;
    }

    private static double step(Likelihood likelihood, double[] at, int j, double centre) {
        double step = 1e-3 * Math.max(Math.abs(at[j]), 0.1);
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            double fall =
                    Math.abs(likelihood.value(moved(at, j, step)) + likelihood.value(moved(at, j, -step)) - 2 * centre);
            if (fall > FALL / 30 && fall < FALL * 30) {
                break;
            }
            step *= Double.isFinite(fall) ? Math.max(1e-3, Math.min(10, Math.sqrt(FALL / fall))) : 0.03;
        }
        return step;
    }

    private static double[] moved(double[] at, int j, double step) {
        double[] moved = at.clone();
        moved[j] += step;
        return moved;
    }
}
