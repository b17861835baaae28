package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.NextResult;
import java.util.ArrayList;
import java.util.List;

/** The next runs, and what is known so far, in words. */
public final class NextText {
    private NextText() {}

    /** What the runs were chosen for, and how precise that is. */
    public static Summary summary(NextResult result) {
        String rows = Prose.results(result.runsMade(), result.design().study().unit());
        String opening = switch (result.source()) {
            case GUESS ->
                (result.runsMade() == 0 ? "There are no results yet" : "The " + rows + " cannot be fitted yet")
                        + ", so the next runs rest on the problem alone.";
            case PRIOR -> "There are no results yet, so the next runs are chosen for the prior.";
            case ESTIMATE -> "The next runs are chosen for these estimates, from " + rows + ".";
            case FIRTH -> "The next runs are chosen for Firth's estimates, since the " + rows + " are separated.";
            case POSTERIOR -> "The next runs are chosen for the posterior: the prior, updated by " + rows + ".";
            case SEARCH -> "The " + rows + " cannot say yet where the outcome changes, so the next runs search for it.";
            case MOVED ->
                "The next runs are chosen for the problem's own curve, moved to where the outcome changes in the "
                        + rows + ".";
        };
        List<String> closing = new ArrayList<>();
        result.posterior()
                .ifPresent(draws ->
                        closing.add("The posterior is held by " + Prose.count(draws.count(), "weighted draw")
                                + ", worth " + Math.round(draws.effective()) + " equal ones"
                                + (draws.refreshes() == 0
                                        ? "."
                                        : ", after " + draws.refreshes()
                                                + (draws.refreshes() == 1 ? " refresh." : " refreshes."))));
        result.target()
                .ifPresent(target -> closing.add((Double.isFinite(target.standardErrorNow())
                                ? "The target of the criterion now has a standard error of about "
                                        + Numbers.significant(target.standardErrorNow(), 3)
                                : "The results cannot estimate the target of the criterion yet")
                        + ". After the new runs, expect " + Numbers.significant(target.standardErrorAfter(), 3) + "."));
        if (result.oneOutcomeOnly()) {
            closing.add("Only one outcome has been seen, so there are no estimates yet.");
        }
        List<Coefficient> shown = result.oneOutcomeOnly() ? List.of() : result.coefficients();
        if (!shown.isEmpty()
                && shown.stream().allMatch(each -> Double.isFinite(each.upper() - each.lower()))
                && result.source() != NextResult.Source.FIRTH
                && result.source() != NextResult.Source.SEARCH) {
            closing.add("If that is precise enough, you can stop.");
        }
        boolean isPosterior = result.posterior().isPresent();
        return new Summary(
                List.of(opening),
                FitText.columns(
                        isPosterior ? "mean" : "estimate",
                        isPosterior ? "standard deviation" : "standard error",
                        result.alpha()),
                shown.stream().map(FitText::row).toList(),
                closing);
    }

    /** The opening of a report: the new runs, and what they rest on. A search has no efficiency to state. */
    public static List<String> answer(NextResult result) {
        // In a report the estimates come further down.
        String basis = summary(result).opening().get(0).replace("these estimates,", "the estimates");
        if (result.source() == NextResult.Source.SEARCH) {
            return List.of("The next step is " + DesignText.size(result.design()) + ".", basis);
        }
        return List.of(
                DesignText.recommendation(result.design()),
                CriterionText.aim(result.design().study()),
                basis);
    }

    public static String text(NextResult result) {
        DesignResult design = result.design();
        return summary(result).text() + "\n"
                + (result.source() == NextResult.Source.SEARCH
                        ? DesignText.table(design.study(), design.design()).text()
                        : DesignText.of(design));
    }
}
