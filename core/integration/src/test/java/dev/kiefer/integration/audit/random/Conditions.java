package dev.kiefer.integration.audit.random;

import dev.kiefer.integration.audit.oracle.Sampler;
import java.util.List;

/** Random conditions and terms for rules. Their numbers are settings of the hidden sheet, a third of which are ends. */
final class Conditions {
    private final Dice dice;
    private final Sampler sampler;
    private final HiddenSheet sheet;
    private final boolean hasPrices;

    /** The factors that may be summed. Along an open range, a speck of weight far out would meet any total. */
    private final List<String> bounded;

    Conditions(Dice dice, Sampler sampler, HiddenSheet sheet, boolean hasPrices) {
        this.dice = dice;
        this.sampler = sampler;
        this.sheet = sheet;
        this.hasPrices = hasPrices;
        bounded = sampler.factors().stream()
                .filter(factor -> sampler.isBounded(factor) && sheet.spread(factor) > 0)
                .toList();
    }

    String condition() {
        return switch (dice.whole(0, 7)) {
            case 0 -> simple() + dice.pick(" and ", " or ") + simple();
            case 1, 2 -> bounded.size() > 1 ? oblique() : simple();
            default -> simple();
        };
    }

    /** A face, a point within, a category or a threshold. */
    private String simple() {
        String factor = hasPrices && dice.oneIn(6) ? "price" : dice.pick(sampler.factors());
        double[] run = dice.pick(sheet.rows());
        if (factor.equals("price")) {
            return "price > " + dice.whole(2, 7);
        }
        return factor.equals("group") || dice.oneIn(3)
                ? sampler.is(run, factor)
                : factor + dice.pick(" < ", " <= ", " > ", " >= ") + sampler.cell(run, factor);
    }

    /** Its edge misses the levels, where rounding would decide. */
    private String oblique() {
        String term = coded(bounded.get(0)) + dice.pick(" + ", " - 0.7*", "*") + coded(bounded.get(1));
        return term + dice.pick(" > ", " <= ") + Dice.text(dice.between(-0.5, 0.5) + 1.37e-5);
    }

    String number() {
        if (hasPrices && dice.oneIn(2)) {
            return "price";
        }
        if (bounded.isEmpty()) {
            return price();
        }
        String factor = dice.pick(bounded);
        return dice.pick(
                factor, factor, coded(factor) + "^2", coded(factor) + "*" + coded(dice.pick(bounded)), price());
    }

    /** Whether the total of a term is a short number on paper, which whole runs can equal. */
    boolean isPlain(String term) {
        return term.equals("price") || sampler.factors().contains(term);
    }

    /** A term that is one or more everywhere. */
    String price() {
        if (hasPrices && dice.oneIn(2)) {
            return "price";
        }
        return bounded.isEmpty() || dice.oneIn(3)
                ? "1 + " + dice.whole(1, 5) + "*(" + simple() + ")"
                : "1 + (" + coded(dice.pick(bounded)) + dice.pick(" + ", " - ") + "1)^2";
    }

    /** A factor on a scale from about −1 to 1. */
    private String coded(String factor) {
        double half = sheet.spread(factor) / 2;
        double centre =
                sheet.rows().stream().mapToDouble(sampler.term(factor)).min().orElseThrow() + half;
        return centre == 0 && half == 1
                ? factor
                : "((" + factor + " - " + Dice.text(centre, 8) + ")/" + Dice.text(half, 2) + ")";
    }
}
