package dev.kiefer.api;

/**
 * Where something was written.
 *
 * @param source a file name, or empty for a problem built in Java
 * @param line counted from one; zero if unknown
 */
public record Location(String source, int line) {
    public static final Location NOWHERE = new Location("", 0);

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
