package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Workers;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.fit.SimulatedExperiment;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;

/** The scenarios of a study: one for each of its models that can be simulated. */
final class Scenarios {
    private Scenarios() {}

    /** Refuses a question that names something which no model has, and a first model that cannot be simulated. */
    static List<Scenario> of(WorkingStudy study, Question question, List<String> names, Workers workers) {
        List<Effects> menus = study.models().stream()
                .map(member -> new Effects(study, member, question))
                .toList();
        ModelName.of(study, study.first()).run(() -> requireTruth(study.first()));
        for (String name : names) {
            if (menus.stream().allMatch(menu -> menu.named(name).isEmpty())) {
                throw InputException.unknown(
                        Location.NOWHERE,
                        "term",
                        name,
                        menus.stream().flatMap(Effects::names).distinct().toList());
            }
        }
        return menus.stream().map(menu -> menu.scenario(names, workers)).toList();
    }

    /**
     * Those whose experiments on a design can be drawn and fitted. The first must be among them; why any other is not is added to
     * the notes.
     */
    static List<Scenario> usable(List<Scenario> scenarios, Design design, Location where, List<String> notes) {
        List<Scenario> usable = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            try {
                requireTruth(scenario.member());
                new SimulatedExperiment(scenario.study(), design).requireEstimable(where);
                usable.add(scenario);
            } catch (InputException refusal) {
                if (usable.isEmpty()) {
                    throw scenario.name().in(refusal);
                }
                notes.add("The simulation leaves out " + scenario.member().name() + ", because " + refusal.reason()
                        + ". " + refusal.remedy());
            }
        }
        return usable;
    }

    private static void requireTruth(Study.Member member) {
        if (!member.hasParameters()) {
            throw member.source()
                    .error(
                            "a simulation needs true parameters, and none are given",
                            "Add parameters: with a value or prior for each of "
                                    + String.join(", ", member.model().parameters()) + ".");
        }
    }
}
