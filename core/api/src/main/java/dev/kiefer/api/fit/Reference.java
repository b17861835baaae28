package dev.kiefer.api.fit;

/**
 * The distribution of an estimate's error over its standard error: a multiple of Student's t. Tests and intervals both
 * come from it.
 *
 * @param degreesOfFreedom they need not be whole; infinity gives the normal distribution, and zero means that there is no test
 * @param scale the multiple, which is above one if the standard error is known to be too small
 */
public record Reference(double degreesOfFreedom, double scale) {
    /** For an estimate whose precision the results cannot measure. Its interval has no ends, and its p-value is one. */
    public static final Reference UNTESTABLE = new Reference(0, 1);

    public Reference {
        if (!(degreesOfFreedom >= 0 && scale > 0)) {
            throw new IllegalArgumentException(
                    "a reference needs a positive scale, and no negative degrees of freedom");
        }
    }

    /** Whether there is a test at all. */
    public boolean isTestable() {
        return degreesOfFreedom > 0;
    }
}
