package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.TargetEstimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The estimates of a fit's targets in words. */
final class TargetText {

    private TargetText() {}

    /** Such as "The estimate of LC50 is 3.54 mg/L, with a 95% interval of 2.82 to 4.45 mg/L." {@code under} names a model, or is empty. */
    static String sentences(TargetEstimate target, double alpha, String under) {
        Estimate estimate = Estimate.of(target);
        String units = units(target);
        String subject = subject(target.target()) + under;
        String level = Summary.level(1 - alpha);
        if (Double.isNaN(estimate.lower())) {
            return "There is no estimate of " + subject + ": no fit that suits the results gives it a value"
                    + target.target()
                            .target()
                            .factor()
                            .map(factor -> " within the range of " + factor.name())
                            .orElse("")
                    + ".";
        }
        String finding = Double.isNaN(estimate.value())
                ? "There is no estimate of " + subject
                : "The estimate of " + subject + " is " + estimate.text(estimate.value()) + units;
        return finding
                + (Double.isFinite(estimate.value() + estimate.lower() + estimate.upper())
                        ? ", with a " + level + " interval of "
                        : ". Its " + level + " interval is ")
                + estimate.interval(units) + "." + test(target, alpha);
    }

    /** The target of a criterion has no name of the user's. */
    private static String subject(NamedTarget named) {
        String description = named.target().description();
        return named.name().equals(NamedTarget.OF_CRITERION) && !description.isEmpty() ? description : named.name();
    }

    /** What each target is, once if it is the same under every model, and how the intervals were made. */
    static List<String> notes(List<FitResult> fits) {
        List<TargetEstimate> targets =
                fits.stream().flatMap(fit -> fit.targets().stream()).toList();
        Map<String, Set<String>> meanings = new LinkedHashMap<>();
        targets.stream()
                .filter(target -> !target.target().target().description().isEmpty())
                .forEach(target -> meanings.computeIfAbsent(target.name(), name -> new LinkedHashSet<>())
                        .add(target.target().target().description()));
        List<String> definitions = new ArrayList<>();
        meanings.forEach((name, own) -> {
            if (!String.join("", own).equalsIgnoreCase(name)) {
                definitions.add(name
                        + (own.iterator().next().startsWith("the ") ? " is " : " = ")
                        + String.join(", or under another model ", own));
            }
        });
        List<String> notes = new ArrayList<>(
                definitions.isEmpty() ? List.of() : List.of("Here " + String.join("; ", definitions) + "."));
        boolean isOpen = targets.stream().anyMatch(each -> Double.isInfinite(each.upper() - each.lower()));
        notes.add("These intervals are the profile likelihood's: they hold the values that the results do not rule out."
                + (isOpen ? " An open end is one that the results do not bound." : ""));
        return notes;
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
                + (side == Alternative.TWO_SIDED ? "" : "one-sided ") + TestsText.p(chance) + ")."
                + (isShown && side != Alternative.TWO_SIDED && target.lower() <= against && against <= target.upper()
                        ? " The interval is two-sided, and so asks for more than that test."
                        : "");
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
                        notes(List.of(fit))));
    }
}
