package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.result.SimulationRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the fewest respondents with whom a fixed survey reaches a power. */
final class RespondentSearch {

    private final DesignRecord questionnaire;
    private final Survey survey;
    private final int term;
    private final Analysis analysis;
    private final Session session;
    private final TreeMap<Integer, SimulationRecord> simulations = new TreeMap<>();

    RespondentSearch(DesignRecord questionnaire, int term, Analysis analysis, Session session) {
        this.questionnaire = questionnaire;
        this.term = term;
        this.analysis = analysis;
        this.session = session;
        WorkingStudy study = questionnaire.study();
        survey = Survey.of(study, new Plan.Optimum(), questionnaire.design(), study.location("criterion"));
    }

    /** The respondents who make so many choices; more than {@link #most} if they are too many. */
    double respondentsFor(double choices) {
        return Math.max(
                1,
                Math.ceil((choices - survey.study().existing().size())
                        / survey.versions().length()));
    }

    int most() {
        return survey.mostRespondents();
    }

    /** The answer, unless the time or the respondents run out first. */
    Optional<SizeResult> from(int start, double target) {
        SizeSearch search = new SizeSearch(respondents -> power(respondents) >= target, session::stopped, most());
        return search.upFrom(start).stream()
                .map(enough -> search.between(Objects.requireNonNullElse(simulations.lowerKey(enough), 0), enough))
                .mapToObj(least -> result(least, target))
                .findFirst();
    }

    /** Zero if so few people see too few of the versions to estimate the model, or if the time ran out. */
    private double power(int respondents) {
        try {
            SimulationRecord simulation = simulations.containsKey(respondents)
                    ? simulations.get(respondents)
                    : survey.simulate(respondents, List.of(), analysis, session);
            if (simulation.stoppedEarly()) {
                return 0;
            }
            simulations.put(respondents, simulation);
            return simulation.terms().get(term).power().value();
        } catch (InputException refusal) {
            if (refusal.kind() == InputException.Kind.INESTIMABLE
                    && respondents < survey.versions().parts().size()) {
                return 0;
            }
            throw refusal;
        }
    }

    List<SizeResult.Step> steps() {
        return simulations.entrySet().stream()
                .map(entry -> new SizeResult.Step(
                        entry.getKey() * survey.versions().length(),
                        entry.getValue().terms().get(term).power()))
                .toList();
    }

    private SizeResult result(int respondents, double target) {
        return new SizeAnswer(
                        questionnaire,
                        Objects.requireNonNull(simulations.get(respondents)),
                        respondents * survey.versions().length(),
                        steps())
                .checked(term, target, analysis, session);
    }
}
