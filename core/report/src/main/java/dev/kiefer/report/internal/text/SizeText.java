package dev.kiefer.report.internal.text;

import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import java.util.ArrayList;
import java.util.List;

/** The size of an experiment in words. */
public final class SizeText {
    private SizeText() {}

    public static Summary summary(SizeResult result) {
        SimulationResult simulation = result.simulation();
        boolean isSurvey = result.respondents().isPresent();
        String unit = isSurvey ? "respondent" : "run";
        String runs = Prose.count(
                result.respondents().orElse(result.runs()),
                (simulation.study().existing().isEmpty() ? "" : "new ") + unit);
        String answer = runs + " give a power of "
                + Numbers.percent(result.power().value()) + " to find " + result.term() + ", "
                + (result.stoppedEarly()
                        ? "but the search was stopped early, and fewer may reach "
                        : "and are the fewest found to reach ")
                + Summary.level(result.target()) + ".";
        List<String> closing = new ArrayList<>();
        if (isSurvey) {
            closing.add(questionnaire(result));
        }
        closing.add((isSurvey ? "Each number of respondents" : "Each size's optimal design") + " was simulated ("
                + simulation.simulations()
                + " times for the answer), with the " + simulation.test() + " at the "
                + Summary.level(simulation.alpha())
                + " level. In brackets are the simulation's own standard errors.");
        result.level()
                .ifPresent(level -> closing.add("With " + result.term() + " set to zero, the test found it in "
                        + SimulationText.share(level) + " of experiments."));
        result.tried().stream()
                .filter(step -> step.runs() > result.runs()
                        && step.power().value() + 2 * step.power().error() < result.target())
                .findFirst()
                .ifPresent(step -> closing.add("The power does not rise with every " + unit + ": " + result.sizeOf(step)
                        + " " + unit + "s give only "
                        + Numbers.percent(step.power().value())
                        + ".  Check the table before you round the size up."));
        if (simulation.separation().value() > 0) {
            closing.add("Chance of separated data at " + runs + ": " + SimulationText.share(simulation.separation())
                    + ". The power assumes that such data are fitted by Firth's method, as kiefer fit does.");
        }
        return new Summary(
                List.of(answer),
                List.of(unit + "s", "power"),
                result.tried().stream()
                        .map(step -> List.of(Integer.toString(result.sizeOf(step)), SimulationText.share(step.power())))
                        .toList(),
                closing);
    }

    private static String questionnaire(SizeResult result) {
        int versions = result.design().study().versions().orElse(1);
        return "Each respondent answers " + Prose.count(result.design().design().total() / versions, "set")
                + (versions > 1 ? ", and the " + versions + " versions are handed out in turn" : "")
                + ". All respondents are taken to have the same tastes; if they differ, more are needed.";
    }

    public static String text(SizeResult result) {
        return summary(result).text() + "\n" + DesignText.of(result.design());
    }
}
