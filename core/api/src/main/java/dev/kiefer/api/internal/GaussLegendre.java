package dev.kiefer.api.internal;

/** Gauss-Legendre rules on the unit interval. Hipparchus has them too, but takes 0.3 s to make that of order 256. Orders above {@link #MOST} are met by panels of that order. */
public final class GaussLegendre {
    public static final int MOST = 256;

    private final double[] nodes;
    private final double[] weights;

    public GaussLegendre(int order) {
        int each = Math.min(order, MOST);
        int panels = (order + each - 1) / each;
        nodes = new double[each * panels];
        weights = new double[each * panels];
        for (int i = 0; i < each; i++) {
            // Newton's method on Pₙ, from the usual cosine estimate of its root.
            double x = -Math.cos(Math.PI * (i + 0.75) / (each + 0.5));
            double slope = 1;
            for (int round = 0; round < 6; round++) {
                double before = 1;
                double value = x;
                for (int k = 2; k <= each; k++) {
                    double next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
                    before = value;
                    value = next;
                }
                slope = each * (x * value - before) / (x * x - 1);
                x -= value / slope;
            }
            for (int panel = 0; panel < panels; panel++) {
                nodes[panel * each + i] = (panel + (x + 1) / 2) / panels;
                weights[panel * each + i] = 1 / ((1 - x * x) * slope * slope * panels);
            }
        }
    }

    public int size() {
        return nodes.length;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double weight(int index) {
        return weights[index];
    }
}
