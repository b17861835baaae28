package dev.kiefer.engine.internal.region;

import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.UnitShape;
import java.util.Arrays;
import java.util.List;

/** All the blocks or sets that can be made from a list of points. Those that differ only in order come once. */
record GroupEnumeration(UnitShape shape, List<double[]> points) implements Enumeration {
    /** Groups are numbered as sequences if their order matters, and as multisets if it does not. */
    @Override
    public double span() {
        return shape.ordered() ? Math.pow(points.size(), shape.size()) : multisets(points.size(), shape.size());
    }

    private static double multisets(int kinds, int size) {
        double count = 1;
        for (int i = 1; i <= size; i++) {
            count = count * (kinds + i - 1) / i;
        }
        return count;
    }

    @Override
    public int width() {
        return shape.size() * points.get(0).length;
    }

    @Override
    public Batch fill(long start, double[][] columns) {
        int factors = points.get(0).length;
        int[] chosen = choiceAt(start);
        int lanes = 0;
        for (long left = (long) Math.min(Batch.CAPACITY, span() - (double) start); left > 0; left--, advance(chosen)) {
            if (fitsShape(chosen)) {
                for (int j = 0; j < columns.length; j++) {
                    columns[j][lanes] = points.get(chosen[j / factors])[j % factors];
                }
                lanes++;
            }
        }
        return new Batch(columns, lanes);
    }

    private int[] choiceAt(long position) {
        int[] chosen = new int[shape.size()];
        double rest = (double) position;
        for (int run = 0; run < chosen.length; run++) {
            int later = chosen.length - run - 1;
            chosen[run] = shape.ordered() || run == 0 ? 0 : chosen[run - 1];
            while (true) {
                double skipped = shape.ordered()
                        ? Math.pow(points.size(), later)
                        : multisets(points.size() - chosen[run], later);
                if (rest < skipped) {
                    break;
                }
                rest -= skipped;
                chosen[run]++;
            }
        }
        return chosen;
    }

    private void advance(int[] chosen) {
        int run = chosen.length - 1;
        while (run > 0 && chosen[run] == points.size() - 1) {
            run--;
        }
        chosen[run]++;
        Arrays.fill(chosen, run + 1, chosen.length, shape.ordered() ? 0 : chosen[run]);
    }

    private boolean fitsShape(int[] chosen) {
        for (int run = 1; run < chosen.length; run++) {
            for (int shared : shape.sharedFactors()) {
                if (points.get(chosen[run])[shared] != points.get(chosen[0])[shared]) {
                    return false;
                }
            }
            for (int earlier = 0; earlier < run && shape.distinct(); earlier++) {
                double[] point = points.get(chosen[run]);
                if (chosen[earlier] == chosen[run]
                        || (shape.forbidsDominance()
                                && shape.clash(point, 0, points.get(chosen[earlier]), 0, point.length))) {
                    return false;
                }
            }
        }
        return true;
    }
}
