package dev.kiefer.report.internal.text;

import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The size of an experiment in words. */
public final class SizeText {
    private SizeText() {}

    public static String text(SizeResult result) {
        return SimulationText.paragraphs(answer(result))
                + tables(result).stream().map(table -> "\n" + table.text()).collect(Collectors.joining())
                + "\n"
                + SimulationText.paragraphs(notes(result))
                + "\n"
                + DesignText.of(result.design());
    }

    /** The finding, and what decides it. */
    public static List<String> answer(SizeResult result) {
        SimulationResult.Effect deciding = result.deciding().effect();
        List<String> names = result.cases().stream()
                .map(each -> each.effect().name())
                .distinct()
                .toList();
        long models =
                result.cases().stream().map(SizeResult.Case::model).distinct().count();
        boolean isOnly = result.cases().size() == 1;
        String several =
                names.size() > SimulationText.MOST_NAMED ? "the " + names.size() + " terms" : Prose.list(names);
        String reached = result.width().isPresent()
                ? "a " + Summary.level(1 - result.simulation().alpha()) + " interval for "
                        + (names.size() > 1 ? "each of " + several : deciding.name()) + " that is typically "
                        + (isOnly ? "" : "at most ")
                        + EffectText.amount(
                                deciding.widths().orElseThrow().median().value(), 3, deciding) + " wide"
                : "a power of " + (isOnly ? "" : "at least ")
                        + Numbers.percent(deciding.power().value()) + " "
                        + (names.size() > 1 ? "for each of " + several : EffectText.aim(deciding));
        List<String> answer = new ArrayList<>();
        answer.add(size(result) + " give " + reached
                + (models > 1 ? ", whichever of the " + models + " models is true, " : ", ")
                + (result.stoppedEarly()
                        ? "but the search was stopped early, and fewer may reach "
                        : "and are the fewest found to reach ")
                + (result.width().isPresent()
                        ? EffectText.amount(result.width().getAsDouble(), 6, deciding)
                        : Summary.level(result.target()))
                + ".");
        EffectText.dropout(result.simulation())
                .ifPresent(sentence -> answer.add("That is the number to enrol. " + sentence));
        if (!isOnly) {
            answer.add("The most " + unit(result) + "s are needed" + (names.size() > 1 ? " for " + deciding.name() : "")
                    + (models > 1 ? " if " + result.deciding().model().name() + " is true" : "")
                    + ", so that decides the size." + jointly(result));
        }
        return answer;
    }

    private static String jointly(SizeResult result) {
        return EffectText.byModel(result.simulation()).stream()
                .filter(own -> result.width().isEmpty())
                .flatMap(own -> own.jointPower().stream())
                .min(Comparator.comparingDouble(SimulationResult.Measure::value))
                .map(joint ->
                        " The power is that of each test on its own; one experiment finds them all with a chance of "
                                + (result.simulation().models().isEmpty() ? "" : "at least ")
                                + Numbers.percent(joint.value()) + ".")
                .orElse("");
    }

    /** What tells a case from the others: its effect, its model or both. */
    public static String name(SizeResult result, SizeResult.Case each) {
        String effect = each.effect().name();
        if (result.cases().stream().allMatch(other -> other.model().equals(each.model()))) {
            return effect;
        }
        return result.cases().stream().allMatch(other -> other.effect().name().equals(effect))
                ? each.model().name()
                : effect + " under " + each.model().name();
    }

    /** The sizes that were tried, and each case at the answer if there are several. */
    public static List<TextTable> tables(SizeResult result) {
        boolean isWidth = result.width().isPresent();
        Function<SimulationResult.Effect, String> cell =
                isWidth ? EffectText::width : effect -> EffectText.share(effect.power());
        String figure = isWidth ? "median width" : "power";
        boolean isOnly = result.cases().size() == 1;
        TextTable sizes = TextTable.of(unit(result) + "s", (isOnly ? "" : isWidth ? "greatest " : "least ") + figure);
        for (int k = 0; k < result.tried().size(); k++) {
            sizes.add(Integer.toString(result.sizeOf(result.tried().get(k))), cell.apply(worst(result, k)));
        }
        if (isOnly) {
            return List.of(sizes);
        }
        int columns = isWidth ? 2 : 3;
        TextTable cases =
                new TextTable(List.of("at " + size(result), figure, "level").subList(0, columns));
        for (SizeResult.Case each : result.cases()) {
            cases.add(List.of(
                            name(result, each),
                            cell.apply(each.effect()),
                            each.level().map(EffectText::share).orElse("-"))
                    .subList(0, columns));
        }
        return List.of(cases, sizes);
    }

    /** The figure that is judged: a power, or a median width. */
    public static SimulationResult.Measure figure(SizeResult result, SimulationResult.Effect effect) {
        return result.width().isPresent() ? effect.widths().orElseThrow().median() : effect.power();
    }

    /** The case that did worst at one of the sizes that were tried. */
    private static SimulationResult.Effect worst(SizeResult result, int step) {
        double sign = result.width().isPresent() ? -1 : 1;
        return result.cases().stream()
                .map(each -> each.tried().get(step))
                .min(Comparator.comparingDouble(
                        effect -> sign * figure(result, effect).value()))
                .orElseThrow();
    }

    /** How the size was found, and what to beware of. */
    public static List<String> notes(SizeResult result) {
        SimulationResult simulation = result.simulation();
        boolean isSurvey = result.respondents().isPresent();
        List<String> notes = new ArrayList<>();
        if (isSurvey) {
            notes.add(questionnaire(result));
        }
        notes.add((isSurvey ? "Each number of respondents" : "Each size's optimal design") + " was simulated ("
                + simulation.simulations() + " times for the answer)"
                + (result.width().isPresent()
                        ? ". A width is the distance between the interval's ends, and half the experiments give a wider one than the median"
                        : ", with " + EffectText.tests(result.cases().stream().map(SizeResult.Case::effect))
                                + " at the " + Summary.level(simulation.alpha()) + " level")
                + ". In brackets are the simulation's own standard errors.");
        level(result).ifPresent(notes::add);
        result.deciding()
                .effect()
                .widths()
                .filter(widths -> widths.open() > 0)
                .ifPresent(widths -> notes.add("At " + size(result) + ", " + Numbers.percent(widths.open())
                        + " of the intervals were open. They count as infinitely wide."));
        dip(result).ifPresent(notes::add);
        EffectText.dispersion(simulation).ifPresent(notes::add);
        EffectText.byModel(simulation).stream()
                .map(SimulationResult::separation)
                .filter(separation -> separation.value() > 0)
                .max(Comparator.comparingDouble(SimulationResult.Measure::value))
                .ifPresent(separation -> notes.add("Chance of separated data at " + size(result) + ": "
                        + (simulation.models().isEmpty() ? "" : "up to ") + EffectText.share(separation)
                        + ". The " + (result.width().isPresent() ? "width" : "power")
                        + " assumes that such data are fitted by Firth's method, as kiefer fit does."));
        return notes;
    }

    private static Optional<String> level(SizeResult result) {
        if (result.cases().size() > 1) {
            return Optional.of("A test's level is how often it found its effect in experiments that had none.")
                    .filter(note -> result.width().isEmpty());
        }
        SimulationResult.Effect effect = result.deciding().effect();
        String value = effect instanceof SimulationResult.Term term && term.against() != 0
                ? EffectText.amount(term.against(), 6, term)
                : "zero";
        return result.level()
                .map(level -> "With " + effect.kind().label(effect.name()) + " set to " + value
                        + ", the test found it in " + EffectText.share(level) + " of experiments.");
    }

    /** The first size above the answer that clearly has too little power. */
    private static Optional<String> dip(SizeResult result) {
        return IntStream.range(
                        0, result.width().isPresent() ? 0 : result.tried().size())
                .filter(k -> {
                    SimulationResult.Measure power = worst(result, k).power();
                    return result.tried().get(k).runs() > result.runs()
                            && power.value() + 2 * power.error() < result.target();
                })
                .mapToObj(k -> "The power does not rise with every " + unit(result) + ": "
                        + Prose.count(result.sizeOf(result.tried().get(k)), unit(result)) + " give only "
                        + Numbers.percent(worst(result, k).power().value())
                        + ". Check the table before you round the size up.")
                .findFirst();
    }

    public static String unit(SizeResult result) {
        return result.respondents().isPresent() ? "respondent" : "run";
    }

    private static String size(SizeResult result) {
        return Prose.count(
                result.respondents().orElse(result.runs()),
                (result.simulation().study().existing().isEmpty() ? "" : "new ") + unit(result));
    }

    private static String questionnaire(SizeResult result) {
        int versions = result.design().study().versions().orElse(1);
        return "Each respondent answers " + Prose.count(result.design().design().total() / versions, "set")
                + (versions > 1 ? ", and the " + versions + " versions are handed out in turn" : "")
                + ". All respondents are taken to have the same tastes; if they differ, more are needed.";
    }
}
