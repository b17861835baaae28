package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.TargetEstimate;
import java.util.ArrayList;
import java.util.List;

/** The estimates of a fit's targets in words. */
final class TargetText {

    private TargetText() {}

    /** Such as "LC50, the conc at which the mean is 0.5, is 3.54 mg/L. Its 95% interval is 2.82 to 4.45 mg/L." */
    static String sentences(TargetEstimate target, double alpha) {
        Estimate estimate = Estimate.of(target);
        String units = units(target);
        String subject = subject(target.target());
        if (Double.isNaN(estimate.lower())) {
            return subject
                    + " has no estimate: neither the fitted model nor any other that suits the results gives it a value"
                    + target.target()
                            .target()
                            .factor()
                            .map(factor -> " within the range of " + factor.name())
                            .orElse("")
                    + ".";
        }
        return subject
                + (Double.isNaN(estimate.value())
                        ? " has no estimate."
                        : " is " + estimate.text(estimate.value()) + units + ".")
                + " Its " + Summary.level(1 - alpha) + " interval is " + estimate.interval(units) + "."
                + test(target, alpha);
    }

    private static String subject(NamedTarget named) {
        String description = named.target().description();
        if (description.isEmpty() || description.equalsIgnoreCase(named.name())) {
            return named.name();
        }
        return description.startsWith("the ")
                ? named.name() + ", " + description + ","
                : named.name() + " (" + description + ")";
    }

    private static String test(TargetEstimate target, double alpha) {
        if (target.pValue().isEmpty()) {
            return "";
        }
        double chance = target.pValue().getAsDouble();
        double against = target.target().against().orElseThrow();
        Alternative side = target.target().alternative();
        boolean isShown = chance < alpha;
        String relation = switch (side) {
            case GREATER -> "is above ";
            case LESS -> "is below ";
            case TWO_SIDED ->
                !isShown || Double.isNaN(target.estimate())
                        ? "differs from "
                        : target.estimate() > against ? "is above " : "is below ";
        };
        return " The results " + (isShown ? "show" : "do not show") + " that it " + relation
                + Numbers.significant(against, 6) + units(target) + " ("
                + (side == Alternative.TWO_SIDED ? "" : "one-sided ") + TestsText.p(chance) + ").";
    }

    static String units(TargetEstimate target) {
        return target.target().units().map(units -> " " + units).orElse("");
    }

    static String label(TargetEstimate target) {
        return target.name()
                + target.target().units().map(units -> " (" + units + ")").orElse("");
    }

    static Section table(FitResult fit) {
        List<List<String>> rows = new ArrayList<>();
        for (TargetEstimate target : fit.targets()) {
            Estimate estimate = Estimate.of(target);
            rows.add(List.of(
                    label(target),
                    estimate.text(target.estimate()),
                    Double.isFinite(target.standardError()) ? Numbers.significant(target.standardError(), 3) : "none",
                    estimate.text(target.lower()),
                    estimate.text(target.upper())));
        }
        return new Section(
                "The targets",
                new Summary(
                        List.of(),
                        List.of("target", "estimate", "standard error", Summary.level(1 - fit.alpha()) + " from", "to"),
                        rows,
                        List.of(method(List.of(fit)))));
    }

    static String method(List<FitResult> fits) {
        boolean isOpen = fits.stream()
                .flatMap(fit -> fit.targets().stream())
                .anyMatch(each -> Double.isInfinite(each.upper() - each.lower()));
        return "These intervals are the profile likelihood's: they hold the values that the results do not rule out."
                + (isOpen ? " An open end is one that the results do not bound." : "");
    }
}
