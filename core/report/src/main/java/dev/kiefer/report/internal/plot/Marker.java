package dev.kiefer.report.internal.plot;

/** The symbol of a point. Series differ in symbol as well as colour, so that they survive printing in grey. */
public enum Marker {
    DOT(21, "<circle r=\"5\" fill=\"COLOUR\"/>"),
    RING(1, "<circle r=\"5\" fill=\"none\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>"),
    DIAMOND(5, "<path d=\"M-6 0 0-6 6 0 0 6Z\" fill=\"none\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>"),
    CROSS(4, "<path d=\"M-5-5 5 5M-5 5 5-5\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>");

    private final int code;
    private final String sample;

    Marker(int code, String sample) {
        this.code = code;
        this.sample = sample;
    }

    /** Its number in Lets-Plot, as in R. */
    double code() {
        return code;
    }

    /** The symbol at the origin, for the key. */
    String sample(String colour) {
        return sample.replace("COLOUR", colour);
    }
}
