package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.InputException;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/** Makes cases, and measures designs in them. */
record ScenarioEvaluator(Setting setting, Criterion criterion, WorstCase kind) {
    /** Neighbouring cases are solved in turn, each from the last one's design, in chains that run side by side. */
    private static final int CHAIN = 16;

    /** Even a job that has been stopped makes this many. */
    private static final int FEWEST = 4;

    Scenario at(double[] position, double[] parameters, List<Design> hints) {
        try {
            Objective objective = criterion.objective(setting, parameters);
            if (kind == WorstCase.MINIMAX) {
                return new Scenario(
                        position, parameters, objective, criterion.baseline(setting, parameters), List.of());
            }
            Setting.Optimum optimum = setting.optimum(criterion, parameters, hints);
            return new Scenario(position, parameters, objective, optimum.objective(), List.of(optimum.design()));
        } catch (InputException e) {
            throw new InputException(
                    e.kind(),
                    e.location(),
                    "for the parameters " + describe(parameters) + ", " + e.reason(),
                    e.remedy());
        }
    }

    /** Makes many cases, or fewer if the job is stopped; {@code maker} gets the index of each, and the hints of the one before it. */
    List<Scenario> chains(int count, BiFunction<Integer, List<Design>, Scenario> maker) {
        List<List<Scenario>> chains = setting.workers().map((count + CHAIN - 1) / CHAIN, chain -> {
            List<Scenario> made = new ArrayList<>();
            for (int i = chain * CHAIN; i < Math.min(count, (chain + 1) * CHAIN); i++) {
                if (i >= FEWEST && setting.workers().stopped()) {
                    break;
                }
                made.add(maker.apply(
                        i,
                        made.isEmpty() ? List.of() : made.get(made.size() - 1).hints()));
            }
            setting.workers().progress("Solving for each possible parameter vector", (double) chain * CHAIN / count);
            return made;
        });
        return chains.stream().flatMap(List::stream).toList();
    }

    ScenarioValue judge(Scenario at, Design design) {
        Scenario sharp = at.sharpenedAt(design);
        double objective = sharp.objective().at(design).objective();
        if (objective == Double.NEGATIVE_INFINITY && criterion.allowsSingular()) {
            objective = setting.objectiveOf(criterion, at.parameters(), design);
        }
        return new ScenarioValue(sharp, objective - at.offset());
    }

    List<ScenarioValue> judge(List<Scenario> cases, Design design) {
        List<List<ScenarioValue>> parts = setting.workers()
                .map(
                        (cases.size() + CHAIN - 1) / CHAIN,
                        part -> cases.subList(part * CHAIN, Math.min(cases.size(), (part + 1) * CHAIN)).stream()
                                .map(at -> judge(at, design))
                                .toList());
        return parts.stream().flatMap(List::stream).toList();
    }

    /** Parameters in words, such as "a = 0, b = 1.25". */
    String describe(double[] parameters) {
        StringJoiner words = new StringJoiner(", ");
        for (int j = 0; j < parameters.length; j++) {
            words.add(setting.model().parameters().get(j) + " = " + Digits.rounded(parameters[j], 5));
        }
        return words.toString();
    }
}
