package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.standard.Experiment;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;

/** A study as a standard design sees it. */
record StudyExperiment(WorkingStudy study, List<String> warnings) implements Experiment {
    @Override
    public Region region() {
        return study.region();
    }

    @Override
    public UnitShape unit() {
        return study.unit();
    }

    @Override
    public int parameters() {
        return study.models().stream()
                .mapToInt(member -> member.model().parameters().size())
                .max()
                .orElseThrow();
    }

    @Override
    public int mostRuns() {
        return WorkingStudy.MOST_RUNS;
    }

    @Override
    public int rank(List<double[]> runs) {
        return new Terms(study).rank(runs);
    }

    @Override
    public void warn(String sentence) {
        warnings.add(sentence);
    }
}
