package dev.kiefer.report.internal.text;

import dev.kiefer.engine.SimulationResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A simulation in words. */
public final class SimulationText {
    /** The opening names so many powers or targets one by one. */
    static final int MOST_NAMED = 3;

    private SimulationText() {}

    public static String text(SimulationResult result) {
        return paragraphs(answer(result))
                + tables(result).stream().map(table -> "\n" + table.text()).collect(Collectors.joining())
                + "\n"
                + paragraphs(notes(result));
    }

    static String paragraphs(List<String> paragraphs) {
        return paragraphs.stream().map(Prose::paragraph).collect(Collectors.joining());
    }

    /** The finding, and what was simulated. */
    public static List<String> answer(SimulationResult result) {
        List<SimulationResult> models = EffectText.byModel(result);
        List<String> answer = new ArrayList<>();
        for (SimulationResult own : models) {
            String condition =
                    result.models().isEmpty() ? "" : "if " + own.model().name() + " is true, ";
            if (!leading(own).isEmpty()) {
                String sentence = (answer.isEmpty() ? "with " + size(result) + ", " : "") + condition + finding(own);
                answer.add(Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1));
            }
        }
        EffectText.dropout(result).ifPresent(answer::add);
        boolean isFixed = models.stream().allMatch(own -> own.model().prior().isFixed());
        int fewest =
                models.stream().mapToInt(SimulationResult::simulations).min().orElseThrow();
        boolean areEqual = models.stream().allMatch(own -> own.simulations() == fewest);
        answer.add("This rests on " + (areEqual ? "" : "at least ") + Prose.count(fewest, "simulated experiment")
                + (result.respondents().isPresent() ? " of " + Prose.count(result.runs(), "choice") : "")
                + (result.models().isEmpty() ? "" : " for each model, fitted by that model")
                + (isFixed ? "." : ", each with its true parameters drawn from the prior."));
        return answer;
    }

    /** What was asked about; or else the targets, and the overall effect that several models have in common; or else the terms. */
    private static List<? extends SimulationResult.Effect> leading(SimulationResult result) {
        if (!result.asked().isEmpty()) {
            return result.asked();
        }
        List<SimulationResult.Effect> shared = new ArrayList<>(result.targets());
        result.overall().filter(overall -> result.study().models().size() > 1).ifPresent(shared::add);
        return shared.isEmpty() ? terms(result) : shared;
    }

    /** The whole terms, or the parameters if those are no more. An intercept is left out if there is anything else. */
    public static List<? extends SimulationResult.Effect> terms(SimulationResult result) {
        List<SimulationResult.Term> slopes = result.terms().stream()
                .filter(term -> result.terms().size() == 1 || !term.name().equals("(Intercept)"))
                .toList();
        boolean arePlain = slopes.stream().allMatch(EffectText::isPlain);
        return arePlain && !result.tests().isEmpty() && result.tests().size() < slopes.size() ? result.tests() : slopes;
    }

    /** Whether a test of it answers a question. That of a dose or a mean against zero, which nobody asked for, does not. */
    public static boolean isTested(SimulationResult result, SimulationResult.Effect effect) {
        return !(effect instanceof SimulationResult.Term term && term.kind() == SimulationResult.Kind.TARGET)
                || !EffectText.isPlain(term)
                || result.model().targets().stream()
                        .filter(target -> target.name().equals(term.name()))
                        .anyMatch(target -> target.against().isPresent()
                                || (result.asked().contains(term)
                                        && target.target().factor().isEmpty()));
    }

    private static String finding(SimulationResult result) {
        List<? extends SimulationResult.Effect> leading = leading(result);
        List<String> clauses = new ArrayList<>();
        List<? extends SimulationResult.Effect> tested =
                leading.stream().filter(effect -> isTested(result, effect)).toList();
        if (!tested.isEmpty()) {
            clauses.add(powers(tested));
        }
        boolean isNamed = leading.size() == 1 && tested.size() == 1;
        List<String> widths = leading.stream()
                .filter(effect -> effect.kind() == SimulationResult.Kind.TARGET)
                .limit(MOST_NAMED)
                .flatMap(effect -> effect.widths().stream()
                        .map(own -> (isNamed ? "" : "for " + effect.name() + " ") + width(effect, own)))
                .toList();
        if (!widths.isEmpty()) {
            clauses.add((isNamed ? "its " : "the ") + Summary.level(1 - result.alpha()) + " interval "
                    + Prose.list(widths));
        }
        return String.join(", and ", clauses) + "."
                + result.jointPower()
                        .filter(joint -> tested.size() == result.asked().size() && !tested.isEmpty())
                        .map(joint -> " One experiment finds them all with a chance of "
                                + Numbers.percent(joint.value()) + ".")
                        .orElse("");
    }

    private static String width(SimulationResult.Effect effect, SimulationResult.Widths widths) {
        double median = widths.median().value();
        return Double.isFinite(median)
                ? "is typically " + EffectText.amount(median, 3, effect) + " wide"
                : "lacks an end in " + Numbers.percent(widths.open()) + " of experiments";
    }

    private static String powers(List<? extends SimulationResult.Effect> effects) {
        Function<SimulationResult.Effect, String> words =
                effect -> Numbers.percent(effect.power().value()) + " " + EffectText.aim(effect);
        if (effects.size() <= MOST_NAMED) {
            return "the power is " + Prose.list(effects.stream().map(words).toList());
        }
        Comparator<SimulationResult.Effect> byPower =
                Comparator.comparingDouble(effect -> effect.power().value());
        return "the power ranges from " + words.apply(Collections.min(effects, byPower)) + ", up to "
                + words.apply(Collections.max(effects, byPower));
    }

    public static List<TextTable> tables(SimulationResult result) {
        return SimulationTables.of(result);
    }

    /** How to read the tables. */
    public static List<String> notes(SimulationResult result) {
        List<SimulationResult> models = EffectText.byModel(result);
        List<String> notes = new ArrayList<>();
        notes.add("Power is how often a test at the " + Summary.level(result.alpha())
                + " level found what it looks for. Coverage is how often the " + Summary.level(1 - result.alpha())
                + " interval held the true value. In brackets are the simulation's own standard errors.");
        notes.add(tests(result));
        result.targets().stream()
                .flatMap(target -> target.widths().stream())
                .findFirst()
                .ifPresent(widths ->
                        notes.add("A width is the distance between the ends of the profile-likelihood interval, in "
                                + Prose.count(widths.intervals(), "experiment")
                                + ". An open interval lacks an end, and counts as infinitely wide."));
        EffectText.dispersion(result).ifPresent(notes::add);
        notes.add(
                models.stream().allMatch(own -> own.separation().value() == 0)
                        ? "No experiment gave separated data."
                        : "Chance of separated data: " + eachModel(result, own -> EffectText.share(own.separation()))
                                + ". Those experiments were fitted by Firth's method, and are counted above.");
        notes.add("Fits that did not converge: " + eachModel(result, own -> Integer.toString(own.failures())) + ".");
        return notes;
    }

    private static String tests(SimulationResult result) {
        List<SimulationResult> models = EffectText.byModel(result);
        boolean areAlike = models.stream()
                .flatMap(own -> own.terms().stream())
                .allMatch(term -> term.test().equals(result.test()));
        List<SimulationResult.Effect> whole = models.stream()
                .flatMap(own -> SimulationTables.wholeTerms(own).stream())
                .toList();
        String sentences = "As in kiefer fit, a parameter has " + (areAlike ? "the " + result.test() : "a Wald test")
                + (whole.isEmpty() && result.targets().isEmpty()
                        ? "."
                        : ", and anything else a likelihood-ratio test.");
        if (whole.stream().anyMatch(effect -> effect.kind() == SimulationResult.Kind.OVERALL)) {
            sentences += " The overall test is of whether any factor has an effect.";
        }
        int fewest = whole.stream()
                .mapToInt(SimulationResult.Effect::simulations)
                .min()
                .orElse(Integer.MAX_VALUE);
        return fewest < result.simulations()
                ? sentences + " To save time, whole terms were tested in only " + (models.size() > 1 ? "some" : fewest)
                        + " of the experiments."
                : sentences;
    }

    private static String eachModel(SimulationResult result, Function<SimulationResult, String> figure) {
        return result.models().isEmpty()
                ? figure.apply(result)
                : Prose.list(result.models().stream()
                        .map(own -> figure.apply(own) + " under " + own.model().name())
                        .toList());
    }

    private static String size(SimulationResult result) {
        return result.respondents().isPresent()
                ? Prose.count(result.respondents().getAsInt(), "respondent")
                : Prose.count(result.runs(), "run");
    }
}
