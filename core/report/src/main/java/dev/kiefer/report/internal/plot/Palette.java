package dev.kiefer.report.internal.plot;

import java.util.List;
import java.util.Locale;

/** Colours that colour-blind readers can tell apart: Okabe and Ito's for series, and ramps that also work in grey. */
public final class Palette {
    public static final String BLUE = "#0072b2";
    public static final String VERMILION = "#d55e00";
    public static final String GREEN = "#009e73";
    public static final String INK = "#222222";
    public static final String GREY = "#8a8a8a";
    public static final String PALE_BLUE = "#d3e5f2";
    public static final String WHITE = "#ffffff";

    private static final List<String> SERIES = List.of(BLUE, VERMILION, GREEN, "#cc79a7", "#e69f00", "#56b4e9", INK);
    private static final int[] SHADES = {0xf7fbff, 0xc9ddef, 0x8bbcdc, 0x5c9fcd};
    private static final int[] WARM_SHADES = {0xfbe3d1, 0xf3b489, 0xe58a4e};
    private static final int[] PROGRESSION = {0xf0b429, 0x5bb56f, 0x21908c, 0x3b528b, 0x440154};

    private Palette() {}

    /** The colour of one of several series; they repeat after seven. */
    public static String series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** A background from nearly white at zero to mid blue at one, on which black marks stay clear. */
    public static String shade(double share) {
        return blend(SHADES, share);
    }

    /** A background like {@link #shade}, in orange. */
    public static String warmShade(double share) {
        return blend(WARM_SHADES, share);
    }

    /** A colour for marks that goes from light gold at zero to dark violet at one. */
    public static String progression(double share) {
        return blend(PROGRESSION, share);
    }

    /** A colour lightened so that black words can be read on it. */
    public static String pale(String colour) {
        return blend(new int[] {Integer.parseInt(colour.substring(1), 16), 0xffffff}, 0.55);
    }

    private static String blend(int[] stops, double share) {
        double position = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int below = Math.min((int) position, stops.length - 2);
        long colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (stops[below] >> shift) & 0xff;
            int to = (stops[below + 1] >> shift) & 0xff;
            colour |= Math.round(from + (position - below) * (to - from)) << shift;
        }
        return String.format(Locale.ROOT, "#%06x", colour);
    }
}
