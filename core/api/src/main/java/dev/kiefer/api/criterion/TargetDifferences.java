package dev.kiefer.api.criterion;

/** The gradient of a target by central differences. */
final class TargetDifferences {

    /** As a share of the parameter. Near the cube root of the rounding error, it leaves about ten digits. */
    private static final double STEP = 1e-5;

    /** A change in the value below this share of it is mostly rounding, as when the parameter is nearly zero. */
    private static final double RESOLUTION = 1e-9;

    private TargetDifferences() {}

    static double[] gradient(Target target, double[] parameters) {
        double[] gradient = new double[parameters.length];
        double least = RESOLUTION * Math.abs(target.value(parameters));
        for (int j = 0; j < gradient.length; j++) {
            double step = STEP * Math.abs(parameters[j]);
            double change = change(target, parameters, j, step);
            if (Math.abs(change) <= least && step < STEP) {
                step = STEP;
                change = change(target, parameters, j, step);
            }
            gradient[j] = change / (2 * step);
        }
        return gradient;
    }

    private static double change(Target target, double[] parameters, int j, double step) {
        double[] moved = parameters.clone();
        moved[j] = parameters[j] + step;
        double above = target.value(moved);
        moved[j] = parameters[j] - step;
        return above - target.value(moved);
    }
}
