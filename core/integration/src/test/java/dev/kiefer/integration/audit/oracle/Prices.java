package dev.kiefer.integration.audit.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Checks the price of a rule against problems in which its bound is moved. The best objective is concave in the bound, so
 * it lies under the tangent that the price gives, on both sides and at a kink too.
 */
public final class Prices {
    /** A price may be out by this share of itself. */
    private static final double ACCURACY = 0.01;

    /** Values are checked to about this, and a price that is worth less may be given as zero. */
    private static final double ROUNDING = 1e-5;

    private final Oracle oracle;
    private final double ceiling;

    public Prices(Path file, Entry result) throws IOException {
        oracle = oracle(file, result);
        ceiling = stated(result)
                - Math.log(result.get("certificate").get("efficiencyAtLeast").number());
    }

    private static Oracle oracle(Path file, Entry result) throws IOException {
        return new Oracle(Entry.parse(Files.readString(file)), file, result, 1);
    }

    /** Whether the moved problem's best approximate design is no better than a foretold gain in the objective allows. */
    public boolean allows(Path file, Entry result, double gain) throws IOException {
        double reached = stated(result);
        if (oracle.rules.isExact()) {
            Oracle moved = oracle(file, result);
            reached += new RuledChallenger(moved).best().log() - moved.log(moved.design);
        }
        return reached <= ceiling + gain + ACCURACY * Math.abs(gain) + ROUNDING;
    }

    /** The objective that goes with a result's value. */
    private double stated(Entry result) {
        double sign = Math.signum(oracle.value(1) - oracle.value(0));
        double value = result.get("value").number();
        return Region.edge(new double[] {-200}, new double[] {200}, log -> sign * (oracle.value(log[0]) - value) <= 0)[
                0];
    }
}
