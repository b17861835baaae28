package dev.kiefer.engine.internal.simulate;

import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.internal.fit.Estimate;
import dev.kiefer.engine.internal.fit.Wald;
import dev.kiefer.engine.internal.result.TermRecord;

/** The running sums of any number of simulated experiments, in constant memory. */
final class Tally {
    private final int[] rejections;
    private final int[] covered;
    private final int[] untestable;
    private final double[] errors;
    private final double[] squaredErrors;
    private int experiments;
    private int separated;
    private int failures;
    private boolean hasOwnTests;

    Tally(int parameters) {
        rejections = new int[parameters];
        covered = new int[parameters];
        untestable = new int[parameters];
        errors = new double[parameters];
        squaredErrors = new double[parameters];
    }

    /** Counts one experiment, whose terms have the {@code shared} test unless they have their own. */
    void add(Estimate estimate, double[] truth, Wald shared) {
        experiments++;
        hasOwnTests |= !estimate.references().isEmpty();
        separated += estimate.separated() ? 1 : 0;
        failures += estimate.converged() ? 0 : 1;
        for (int j = 0; j < estimate.values().length; j++) {
            untestable[j] += estimate.isTestable(j) ? 0 : 1;
            double reach = estimate.test(j, shared).critical() * estimate.standardErrors()[j];
            double error = estimate.values()[j] - truth[j];
            rejections[j] += Math.abs(estimate.values()[j]) > reach ? 1 : 0;
            covered[j] += Math.abs(error) <= reach ? 1 : 0;
            errors[j] += error;
            squaredErrors[j] += error * error;
        }
    }

    void add(Tally other) {
        experiments += other.experiments;
        separated += other.separated;
        failures += other.failures;
        hasOwnTests |= other.hasOwnTests;
        for (int j = 0; j < errors.length; j++) {
            rejections[j] += other.rejections[j];
            covered[j] += other.covered[j];
            untestable[j] += other.untestable[j];
            errors[j] += other.errors[j];
            squaredErrors[j] += other.squaredErrors[j];
        }
    }

    int experiments() {
        return experiments;
    }

    int failures() {
        return failures;
    }

    /** The experiments whose fits converged. */
    int fits() {
        return experiments - failures;
    }

    int rejections(int j) {
        return rejections[j];
    }

    /** The fits whose interval did not hold the truth. */
    int misses(int j) {
        return fits() - covered[j];
    }

    /** How often the test that a term is zero rejected. */
    SimulationResult.Measure power(int j) {
        return share(rejections[j], experiments);
    }

    /** Whether the fits gave each term degrees of freedom of its own. */
    boolean hasOwnTests() {
        return hasOwnTests;
    }

    /** Whether most of the fits had no test of a term. */
    boolean isUntestable(int j) {
        return 2 * untestable[j] > fits();
    }

    SimulationResult.Measure separation() {
        return share(separated, experiments);
    }

    SimulationResult.Term term(int j, String name, double truth) {
        double fits = fits();
        double bias = errors[j] / fits;
        double variance = fits > 1 ? Math.max(0, squaredErrors[j] - fits * bias * bias) / (fits - 1) : Double.NaN;
        return new TermRecord(
                name,
                truth,
                power(j),
                new SimulationResult.Measure(bias, Math.sqrt(variance / fits)),
                share(covered[j], fits),
                Math.sqrt(squaredErrors[j] / fits));
    }

    /** A share s of n, whose standard error is √(s (1 − s)/n). */
    private static SimulationResult.Measure share(int count, double total) {
        double share = count / total;
        return new SimulationResult.Measure(share, Math.sqrt(share * (1 - share) / total));
    }
}
