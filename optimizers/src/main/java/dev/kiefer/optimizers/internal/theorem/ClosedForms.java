package dev.kiefer.optimizers.internal.theorem;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The algorithm {@code theorem}: it recognises the problems whose D-optimal design is known, and writes that design down. */
public final class ClosedForms implements Optimizer {
    private static final int RANK = 100;

    private record Memo(Task task, Outcome outcome) {}

    /** The engine asks several questions about each task in a row. */
    private volatile @Nullable Memo last;

    @Override
    public Optional<String> objection(Task task) {
        return outcome(task) instanceof Outcome.Refused refused
                ? Optional.of(refused.reason().get())
                : Optional.empty();
    }

    @Override
    public int rank(Task task) {
        return outcome(task) instanceof Outcome.Solved solved && solved.notes().isEmpty() ? RANK : 0;
    }

    @Override
    public List<String> notes(Task task) {
        return outcome(task) instanceof Outcome.Solved solved ? solved.notes() : List.of();
    }

    @Override
    public Design optimize(Task task) {
        if (outcome(task) instanceof Outcome.Solved solved) {
            return solved.design();
        }
        throw new IllegalStateException("no theorem applies: " + objection(task).orElseThrow());
    }

    private Outcome outcome(Task task) {
        Memo memo = last;
        if (memo == null || !memo.task().equals(task)) {
            Outcome outcome = approximate(task);
            memo = new Memo(
                    task,
                    task.units().isPresent() && outcome instanceof Outcome.Solved solved
                            ? rounded(solved, task)
                            : outcome);
            last = memo;
        }
        return memo.outcome();
    }

    /** The approximate design that a theorem gives. It is optimal if it comes without notes. */
    static Outcome approximate(Task task) {
        if (task.parts().isEmpty()) {
            return Outcome.refused("the theorems are for one model, with no existing runs and no prior information");
        }
        Task.Parts parts = task.parts().get();
        Region region = task.space().region();
        if (!(parts.setting().model() instanceof Univariate model
                && model.isLinear()
                && model.unit().size() == 1)) {
            return Outcome.refused("the theorems are for generalized linear models of independent runs");
        }
        if (!region.isBox()) {
            return Outcome.refused("the theorems need factors that vary freely, with no constraints or candidates");
        }
        double[] parameters = parts.prior().mean();
        Optional<FirstOrder> plane = parameters.length == region.factors().size() + 1
                ? FirstOrder.of(model, region.factors(), parameters)
                : Optional.empty();
        if (plane.isEmpty()) {
            return Outcome.refused(
                    "the theorems need a first-order predictor: an intercept and one linear term for each factor");
        }
        if (!isDeterminant(parts.criterion(), parameters)) {
            return Outcome.refused("the theorems are for the criterion D");
        }
        return parts.prior().isFixed() ? local(plane.get()) : underPrior(plane.get(), parts);
    }

    private static boolean isDeterminant(Criterion criterion, double[] parameters) {
        return criterion instanceof MatrixCriterion matrix
                && matrix.isSmooth()
                && matrix.at(parameters)
                        .tangent(Information.ofRoot(Matrices.identity(parameters.length), 0))
                        .rows()
                        .isEmpty();
    }

    private static Outcome local(FirstOrder plane) {
        if (LogisticTheorem.fits(plane)) {
            return LogisticTheorem.solve(plane);
        }
        if (PoissonTheorem.fits(plane)) {
            return PoissonTheorem.solve(plane, "Theorem 3");
        }
        return GammaTheorem.fits(plane)
                ? GammaTheorem.solve(plane)
                : Outcome.refused(
                        "the theorems need the binomial family with the logit link (Theorem 1), the gamma family with a power or Box-Cox link, bounded ranges and effects that are not zero (Theorem 2), or the Poisson family with the log link (Theorems 3 and 4)");
    }

    private static Outcome underPrior(FirstOrder plane, Task.Parts parts) {
        if (!parts.averaged()) {
            return Outcome.refused("no theorem gives a design for the worst case");
        }
        if (!PoissonTheorem.fits(plane)) {
            return Outcome.refused(
                    "Theorems 1 to 3 need fixed parameters, and Theorem 4 needs the Poisson family with the log link");
        }
        Outcome outcome = PoissonTheorem.solve(plane, "Theorem 4, at the prior mean,");
        return outcome instanceof Outcome.Solved solved
                ? new Outcome.Solved(
                        solved.design(),
                        List.of(
                                "Theorem 4's design is optimal only among minimally supported designs, which have "
                                        + solved.design().size()
                                        + " points. Its efficiency bound is against all designs; algorithm: auto may find a better one."))
                : outcome;
    }

    /** All the theorems' weights are equal, so the runs are shared out as evenly as they can be. */
    private static Outcome rounded(Outcome.Solved solved, Task task) {
        int runs = task.units().orElseThrow();
        int size = solved.design().size();
        int[] counts = IntStream.range(0, size)
                .map(i -> runs / size + (i < runs % size ? 1 : 0))
                .toArray();
        if (runs < size) {
            return Outcome.refused("the theorem's design has " + size + " points, more than the " + runs + " runs");
        }
        if (counts[0] > task.maxReplicates()) {
            return Outcome.refused(
                    "the theorem's design repeats a point " + counts[0] + " times, more than max-replicates allows");
        }
        List<String> notes = new ArrayList<>(solved.notes());
        if (runs % size != 0) {
            notes.add("The theorem's " + size + " points cannot share " + runs
                    + " runs equally, so its weights were rounded; algorithm: auto may find a better design.");
        }
        return new Outcome.Solved(Design.exact(solved.design().units(), counts), notes);
    }
}
