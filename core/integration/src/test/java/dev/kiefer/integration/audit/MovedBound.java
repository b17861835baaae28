package dev.kiefer.integration.audit;

import dev.kiefer.engine.RuleStatus;
import dev.kiefer.integration.audit.oracle.Prices;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Solves a problem again with the bound of a rule a little higher and a little lower, to check that rule's price. */
record MovedBound(Trial trial) {
    /** The bound moves by as much as its price says will change the efficiency by this share. */
    private static final double CHANGE = 2e-3;

    private static final double CHANGE_IF_EXACT = 0.02;

    /** A rule with no price is checked if its total is within this share of its bound, which moves by as much. */
    private static final double NEAR = 0.05;

    /** What is wrong with the first wrong price of a rule that ends in a number. A value that rests on a sample is too rough to tell. */
    Optional<String> flaw() throws IOException {
        if (trial.refusal().isPresent() || trial.design().valueError().isPresent()) {
            return Optional.empty();
        }
        String text = Files.readString(trial.problem());
        for (RuleStatus status : trial.design().rules()) {
            String rule = status.rule();
            if (rule.matches(".*= -?[\\d.]+")
                    && text.contains("- " + rule + "\n")
                    && status.price().isPresent()
                    && (status.binds() || Math.abs(status.total().orElseThrow() / bound(rule) - 1) < NEAR)
                    && !confirms(rule, status.price().getAsDouble())) {
                return Optional.of(
                        "the price of " + rule + " is not " + status.price().getAsDouble());
            }
        }
        return Optional.empty();
    }

    boolean confirms(String rule, double price) throws IOException {
        Prices prices = new Prices(trial.problem(), trial.result());
        double change = trial.design().design().isExact() ? CHANGE_IF_EXACT : CHANGE;
        double reach = price == 0 ? NEAR * bound(rule) : change / price;
        for (double step : new double[] {reach, -reach}) {
            Trial moved = new Trial(moved(rule, step), 1);
            if (moved.refusal().isEmpty() && !prices.allows(moved.problem(), moved.result(), price * step)) {
                return false;
            }
        }
        return true;
    }

    private static double bound(String rule) {
        return Double.parseDouble(rule.substring(rule.lastIndexOf(' ')));
    }

    private Path moved(String rule, double step) throws IOException {
        int last = rule.lastIndexOf(' ') + 1;
        BigDecimal bound = BigDecimal.valueOf(bound(rule) + step);
        return Files.writeString(
                trial.problem().resolveSibling("moved-" + trial.problem().getFileName()),
                Files.readString(trial.problem())
                        .replace("- " + rule + "\n", "- " + rule.substring(0, last) + bound.toPlainString() + "\n"));
    }
}
