package dev.kiefer.report.internal.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes Lets-Plot's output repeatable, small and scalable: its identifiers are random, its coordinates have seventeen
 * digits, and it repeats a style sheet for every chart. It has escaped all text, so the patterns here match only markup.
 */
final class Svg {
    private static final String STYLE = "<style>.kiefer-plot{font:13px Helvetica,Arial,sans-serif}"
            + ".kiefer-plot text:not([style]){fill:#222}"
            + ".kiefer-plot text[style]{paint-order:stroke;stroke:#fff;stroke-opacity:.6;stroke-width:3px;stroke-linejoin:round}"
            + ".kiefer-plot text[style*=\"fill:#ffffff\"]{stroke:none}"
            + ".kiefer-plot .plot-title,.kiefer-plot [class^=axis-text]{font-size:12px}.kiefer-plot [class^=axis-title]{font-size:14px}</style>";
    private static final Pattern TAG = Pattern.compile("<[^>]+>");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");
    private static final Pattern CLIP = Pattern.compile("(?<=<clipPath id=\"|url\\(#)\\w+");
    private static final Pattern NEEDLESS = Pattern.compile(
            " (?:(?:stroke|fill)-opacity=\"1\"|transform=\"translate\\(0 0 ?\\) ?\"|xmlns[:\\w]*=\"[^\"]*\"|class=\"plt-container\")|(?<=<g) id=\"\\w+\"");

    private Svg() {}

    static String assemble(Figure figure, String drawn, Grid grid, Key key) {
        if (!drawn.contains("plt-container")) {
            throw new IllegalStateException("Lets-Plot could not draw " + figure.name() + ": " + drawn);
        }
        int width = grid.width();
        int height = grid.height() + key.height();
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"kiefer-plot\" fill-rule=\"evenodd\" role=\"img\" width=\""
                + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height + "\" aria-label=\""
                + Markup.words(figure.caption()) + "\">\n" + STYLE
                + "\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + TickName.restore(tidy(drawn, figure.name()), grid.names()) + "\n" + key.svg(grid.height())
                + "</svg>\n";
    }

    private static String tidy(String drawn, String name) {
        String compact = drawn.replaceAll("(?s)<style.*?</style>", "").replaceAll("\\s*\\n\\s*", "");
        Map<String, String> clips = new HashMap<>();
        String tidied = TAG.matcher(compact).replaceAll(found -> {
            String tag = DECIMAL.matcher(found.group()).replaceAll(number -> round(number.group()));
            tag = CLIP.matcher(tag)
                    .replaceAll(id -> clips.computeIfAbsent(id.group(), old -> name + "-clip-" + clips.size()));
            return Matcher.quoteReplacement(NEEDLESS.matcher(tag).replaceAll(""));
        });
        return tidied.replaceAll("></(?:line|path|rect)>", "/>")
                .replaceAll("<g ?>(<[^>]+/>)</g>", "$1")
                .replaceAll("<g ?></g>", "");
    }

    /** A tenth of a pixel is finer than print; widths and opacities, which are small, keep two decimals. */
    private static String round(String number) {
        BigDecimal value = new BigDecimal(number);
        return value.setScale(value.abs().doubleValue() < 3 ? 2 : 1, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
