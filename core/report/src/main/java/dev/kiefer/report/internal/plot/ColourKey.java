package dev.kiefer.report.internal.plot;

import java.util.List;

/**
 * A strip that says what the shades of a surface stand for.
 *
 * @param colours from low to high
 * @param borders the values at which each colour gives way to the next
 */
public record ColourKey(String title, List<String> colours, List<String> borders) {
    static final int HEIGHT = 52;

    private static final int WIDEST_SWATCH = 48;

    String svg(int top, int width) {
        int swatch = Math.min(WIDEST_SWATCH, width / (colours.size() + 1));
        int left = (width - swatch * colours.size()) / 2;
        StringBuilder svg = new StringBuilder(
                "<g class=\"colour-key\" text-anchor=\"middle\" transform=\"translate(0 " + top + ")\">");
        svg.append("<text x=\"" + width / 2 + "\" y=\"13\">" + Markup.words(title) + "</text>");
        for (int k = 0; k < colours.size(); k++) {
            svg.append("<rect x=\"" + (left + k * swatch) + "\" y=\"19\" width=\"" + swatch
                    + "\" height=\"12\" stroke=\"#5d7585\" stroke-width=\"0.5\" fill=\"" + colours.get(k) + "\"/>");
        }
        for (int k = 0; k < borders.size(); k++) {
            svg.append("<text font-size=\"11\" x=\"" + (left + (k + 1) * swatch) + "\" y=\"45\">"
                    + Markup.words(borders.get(k)) + "</text>");
        }
        return svg.append("</g>\n").toString();
    }
}
