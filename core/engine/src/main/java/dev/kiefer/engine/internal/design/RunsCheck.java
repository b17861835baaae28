package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.rules.StatedRule;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Optional;

/** Refuses a number of runs with which no design could estimate the model, and rules that lack one. */
final class RunsCheck {
    private RunsCheck() {}

    static void run(WorkingStudy study) {
        Optional<StatedRule> counted = study.budget().isSized()
                ? Optional.empty()
                : study.budget().rules().firstCounted();
        if (counted.isPresent()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    counted.get().location(),
                    "the rule '" + counted.get().text() + "' needs a number of runs",
                    "Add runs: N, or runs: free to let the rules decide. Without runs, a rule can use only share() and mean().");
        }
        if (study.runs().isEmpty() || study.aim().allowsSingular() || study.priorInformation()) {
            return;
        }
        for (Study.Member member : study.models()) {
            ModelName.of(study, member).run(() -> check(study, member));
        }
    }

    private static void check(WorkingStudy study, Study.Member member) {
        Model model = member.model();
        UnitShape shape = study.unit();
        int missing = model.parameters().size() - study.existing().size() * model.rank();
        int needed = 1 + (shape.isUneven() ? shape.unitsIn(missing - 1) : Math.floorDiv(missing - 1, model.rank()));
        if (study.newUnits() < needed) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    study.location("runs"),
                    "with " + study.runs().getAsInt() + " runs there are too few to estimate the "
                            + model.parameters().size() + " parameters (" + String.join(", ", model.parameters())
                            + ")",
                    "Ask for at least " + shape.runsIn(needed) + " runs, or drop terms from the model.");
        }
        WholePlots.check(study, member, study.newUnits());
    }
}
