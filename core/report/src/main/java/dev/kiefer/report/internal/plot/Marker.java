package dev.kiefer.report.internal.plot;

import java.util.List;

/** The symbol of a point. Series differ in symbol as well as colour, so that they survive printing in grey. */
public enum Marker {
    DOT(21, "<circle r=\"5\" fill=\"COLOUR\"/>"),
    RING(1, "<circle r=\"5\" fill=\"none\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>"),
    DIAMOND(5, "<path d=\"M-6 0 0-6 6 0 0 6Z\" fill=\"none\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>"),
    CROSS(4, "<path d=\"M-5-5 5 5M-5 5 5-5\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>"),
    TRIANGLE(2, "<path d=\"M-6 4 0-6 6 4Z\" fill=\"none\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>"),
    SQUARE(0, "<path d=\"M-5-5H5V5H-5Z\" fill=\"none\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>"),
    PLUS(3, "<path d=\"M-6 0H6M0-6V6\" stroke=\"COLOUR\" stroke-width=\"1.6\"/>");

    private static final List<Marker> SERIES = List.of(DOT, DIAMOND, TRIANGLE, SQUARE, PLUS, CROSS);

    private final int code;
    private final String sample;

    Marker(int code, String sample) {
        this.code = code;
        this.sample = sample;
    }

    /** The symbol of one of several series; they repeat after six. */
    public static Marker series(int index) {
        return SERIES.get(index % SERIES.size());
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
