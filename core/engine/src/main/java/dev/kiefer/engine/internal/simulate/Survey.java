package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A fixed questionnaire in one or more versions, which respondents are given in turn. */
record Survey(WorkingStudy study, Versions versions, Location where) {

    /** A run sheet keeps its own versions. Any other design is parted as its run sheet would be. */
    static Survey of(WorkingStudy study, Plan plan, Design design, Location where) {
        if (!study.unit().isChoiceSet()) {
            throw study.first()
                    .source()
                    .error(
                            "a number of respondents is given, but the model is not one of choices",
                            "Use --runs N to simulate another number of runs.");
        }
        Design whole = design.isExact() ? design : WholeExperiment.rounded(study, design, where);
        Optional<Versions> versions = Versions.of(study, plan, whole);
        if (versions.isEmpty() && study.versions().isPresent()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    where,
                    "the design's " + whole.total() + " sets do not make "
                            + study.versions().getAsInt() + " equal versions that show no set twice",
                    "Give the run sheet itself, with its version column, or change versions.");
        }
        return new Survey(study, versions.orElseGet(() -> Versions.single(whole)), where);
    }

    /** The most respondents whose answers an experiment can hold. */
    int mostRespondents() {
        return WorkingStudy.MOST_UNITS / versions.length();
    }

    /** The experiment in which so many people are asked. One who drops out answers no set. */
    WholeExperiment askedOf(int respondents, List<String> notes) {
        if (respondents > mostRespondents()) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    where,
                    respondents + " respondents of " + versions.length() + " sets each pass the limit of "
                            + WorkingStudy.MOST_UNITS + " choices",
                    "Simulate at most " + mostRespondents()
                            + " respondents, and give the questionnaire rather than the answers to it.");
        }
        int count = versions.parts().size();
        List<WholeExperiment.Cohort> cohorts = IntStream.range(0, Math.min(respondents, count))
                .mapToObj(version -> new WholeExperiment.Cohort(
                        Arrays.stream(versions.parts().get(version))
                                .mapToObj(versions.design()::unit)
                                .toList(),
                        (respondents - version - 1) / count + 1))
                .toList();
        return WholeExperiment.of(study, versions.answeredBy(respondents), cohorts, OptionalInt.of(respondents), notes);
    }
}
