package dev.kiefer.api.optimizer;

import dev.kiefer.api.Provided;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Peak;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.rule.Rules;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What an algorithm is asked to do, and the engine's services for doing it. */
@Provided
public interface Task {
    /** What to maximise. It includes any prior, rival models and runs already made. */
    Objective objective();

    /** If the objective rests on a small sample of a prior, one on a larger sample, for choosing among good designs. */
    Optional<Objective> referee();

    Space space();

    Workers workers();

    /** The units of an exact design; empty for an approximate one. */
    OptionalInt units();

    /** How often an exact design may use one unit, counting those {@link #made()}. */
    int maxReplicates();

    /** What the design must obey. The {@link #ceiling()} is that of the designs which do. */
    Rules rules();

    /**
     * An exact design near an approximate one, which keeps the linear rules, on a finite space the limits on replicates, and any restrictions if a short search finds how. It may be singular. This
     * solves an integer program, so try something quicker first. If there is none, the error names the rules that clash.
     */
    Design rounded(Design approximate);

    /** The units already made, with repeats. */
    List<double[]> made();

    /** An approximate design is good enough when its objective is within this of the {@link #ceiling()}. */
    double tolerance();

    /** An approximate design to start from, which obeys the rules and has a finite objective when that is smoothed. It may be far from optimal. */
    Design start();

    /** Units with high sensitivity, best first, from a quick search that proves nothing. */
    List<Peak> scout(Evaluation evaluation);

    /** The highest peaks of the sensitivity over the whole space, best first. It lowers the {@link #ceiling()}, so the evaluation must be one of {@link #objective()}. */
    List<Peak> survey(Evaluation evaluation);

    /** The lowest upper bound on the objective that the surveys have established. */
    double ceiling();

    /** The best approximate design for this task, as {@code auto} finds it. This lowers the {@link #ceiling()} too. */
    Design approximate();

    /** Units spread over the informative part of the space; all of them, if there are few. */
    List<double[]> candidates();

    /** An earlier answer to a task much like this, to be improved on rather than searched for again. */
    Optional<Design> previous();

    /**
     * The parts of the problem, for algorithms that need more than the objective. Empty if it has several models, runs
     * already made, prior information or rules.
     */
    Optional<Parts> parts();

    /** One model, its criterion and what is known of its parameters. */
    @Provided
    interface Parts {
        Setting setting();

        Criterion criterion();

        Prior prior();

        /** Whether the objective is the prior mean, not a worst case. */
        boolean averaged();
    }
}
