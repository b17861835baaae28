package dev.kiefer.api.numeric;

import dev.kiefer.api.region.Batch;
import java.util.Arrays;

/**
 * Lends work columns of {@link Batch#CAPACITY} lanes, so that kernels stay stateless without allocating. Open it in a
 * try-with-resources statement; its columns hold stale numbers, and go back to the thread's pool when it closes.
 */
public final class Scratch implements AutoCloseable {
    private static final ThreadLocal<Pool> POOLS = ThreadLocal.withInitial(Pool::new);

    private static final class Pool {
        double[][] columns = new double[0][];
        int lent;

        /** A method of its own, so that the JIT does not copy it into every kernel. */
        void grow(int count) {
            int held = columns.length;
            columns = Arrays.copyOf(columns, Math.max(lent + count, held + held / 4));
            for (int i = held; i < columns.length; i++) {
                columns[i] = new double[Batch.CAPACITY];
            }
        }
    }

    private final Pool pool;
    private final int mark;

    private Scratch(Pool pool) {
        this.pool = pool;
        this.mark = pool.lent;
    }

    public static Scratch open() {
        return new Scratch(POOLS.get());
    }

    public double[] column() {
        reserve(1);
        return pool.columns[pool.lent++];
    }

    public double[][] columns(int count) {
        reserve(count);
        pool.lent += count;
        return Arrays.copyOfRange(pool.columns, pool.lent - count, pool.lent);
    }

    public double[][][] columns(int groups, int count) {
        double[][][] all = new double[groups][][];
        for (int group = 0; group < groups; group++) {
            all[group] = columns(count);
        }
        return all;
    }

    private void reserve(int count) {
        if (pool.lent + count > pool.columns.length) {
            pool.grow(count);
        }
    }

    @Override
    public void close() {
        pool.lent = mark;
    }
}
