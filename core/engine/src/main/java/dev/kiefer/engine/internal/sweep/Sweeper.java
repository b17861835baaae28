package dev.kiefer.engine.internal.sweep;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Sweep;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.SweepSteps;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.precision.TargetAppraiser;
import dev.kiefer.engine.internal.read.StudyReader;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.result.SweepRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** Designs for each value in turn, starting from the design before. */
public final class Sweeper {
    private final StudyReader reader;
    private final Designer designer;
    private final TargetAppraiser appraiser;

    public Sweeper(StudyReader reader, Designer designer, TargetAppraiser appraiser) {
        this.reader = reader;
        this.designer = designer;
        this.appraiser = appraiser;
    }

    public Sweep sweep(Problem problem, String constant, List<Double> values, Session session) {
        SweepSteps.requireCount(values);
        List<Sweep.Step> steps = new ArrayList<>();
        Optional<DesignRecord> last = Optional.empty();
        for (int i = 0; i < values.size() && (i == 0 || !session.stopped()); i++) {
            Problem changed = problem.withConstant(constant, values.get(i));
            String stage = constant + " = " + Decimals.format(values.get(i));
            try {
                WorkingStudy study = reader.read(changed).requireParameters();
                Optional<Design> start = last.filter(
                                before -> before.study().unit().equals(study.unit()))
                        .map(DesignRecord::design);
                Workers workers = new Stage(session, stage, (double) i / values.size(), 1.0 / values.size());
                last = Optional.of(appraiser
                        .withTargets(designer.design(study, workers, session.seed(), start), workers)
                        .withRemarks(study.remarks()));
            } catch (InputException refusal) {
                throw SweepSteps.at(stage, refusal);
            }
            steps.add(new Sweep.Step(values.get(i), last.get()));
        }
        return new SweepRecord(
                constant,
                steps,
                steps.size() < values.size()
                        || steps.stream().anyMatch(step -> step.result().stoppedEarly()));
    }

    /** The workers of one step, whose progress is a part of the whole sweep's. */
    private record Stage(Workers whole, String name, double start, double length) implements Workers {
        @Override
        public <T> List<T> map(int count, IntFunction<T> task) {
            return whole.map(count, task);
        }

        @Override
        public boolean stopped() {
            return whole.stopped();
        }

        @Override
        public boolean overdue() {
            return whole.overdue();
        }

        @Override
        public double secondsLeft() {
            return whole.secondsLeft();
        }

        @Override
        public void progress(String stage, double share) {
            whole.progress(name, start + length * share);
        }

        @Override
        public RandomGenerator random(long stream) {
            return whole.random(stream);
        }
    }
}
