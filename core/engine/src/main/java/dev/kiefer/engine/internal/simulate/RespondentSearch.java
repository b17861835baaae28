package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.internal.work.Session;
import java.util.OptionalInt;

/** Finds the fewest respondents with whom a fixed survey meets a requirement. */
record RespondentSearch(Survey survey, TriedSizes tried, Analysis analysis, Session session) {

    /** The respondents to ask for so many choices; more than the survey can hold if they are too many. */
    double respondentsFor(double choices) {
        double answering =
                (choices - survey.study().existing().size()) / survey.versions().length();
        return Math.max(1, Math.ceil(answering / (1 - analysis.dropout())));
    }

    /** The answer, unless the time or the respondents run out first. */
    OptionalInt from(int start) {
        SizeSearch search = new SizeSearch(this::isEnough, session::stopped, survey.mostRespondents());
        return search.upFrom(start).stream()
                .map(enough -> search.between(tried.triedBelow(enough), enough))
                .findFirst();
    }

    /** Not if so few people see too few of the versions to estimate the model, or if the time ran out. */
    private boolean isEnough(int respondents) {
        try {
            if (tried.experiments(respondents) == 0) {
                tried.simulate(respondents, survey.study(), notes -> survey.askedOf(respondents, notes), analysis);
            }
            return tried.isEnough(respondents);
        } catch (InputException refusal) {
            if (refusal.kind() == InputException.Kind.INESTIMABLE
                    && respondents < survey.versions().parts().size()) {
                return false;
            }
            throw refusal;
        }
    }
}
