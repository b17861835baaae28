package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Information;
import org.jspecify.annotations.Nullable;

/** The information of one draw. Its matrices are gathered from the lanes only if a criterion asks for them. */
final class LaneInformation implements Information {
    private final double[][][] lanes;
    private final int lane;
    private final double smoothing;
    private double @Nullable [][] whitener;

    LaneInformation(double[][][] lanes, int lane, double smoothing) {
        this.lanes = lanes;
        this.lane = lane;
        this.smoothing = smoothing;
    }

    @Override
    public int size() {
        return lanes.length;
    }

    @Override
    public double logDeterminant() {
        double logarithm = 0;
        double product = 1;
        for (int j = 0; j < lanes.length; j++) {
            double diagonal = lanes[j][j][lane];
            if (diagonal * product < 1e-100 || diagonal * product > 1e100) {
                logarithm += Math.log(diagonal);
            } else {
                product *= diagonal;
            }
        }
        return -2 * (logarithm + Math.log(product));
    }

    @Override
    public double[][] root() {
        // The root and the whitener are each other's inverses.
        return Information.ofRoot(whitener(), smoothing).whitener();
    }

    @Override
    public double[][] whitener() {
        if (whitener == null) {
            whitener = Lanes.gather(lanes, lanes.length, lane);
        }
        return whitener;
    }

    @Override
    public double smoothing() {
        return smoothing;
    }
}
