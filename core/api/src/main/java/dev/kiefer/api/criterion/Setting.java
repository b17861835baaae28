package dev.kiefer.api.criterion;

import dev.kiefer.api.Provided;
import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.api.region.Space;
import java.util.List;
import java.util.Optional;

/** One model on the problem's region, and the engine's services for it. */
@Provided
public interface Setting {
    Model model();

    Space space();

    Workers workers();

    /** The objective of a function of the information matrix at one parameter vector. */
    Objective objective(MatrixCriterion criterion, double[] parameters);

    /** The objective whose value is the weighted mean of the criterion's values over a sample. */
    Objective average(Criterion criterion, Sample sample);

    /**
     * The information of a design, or nothing if it is singular. Like objectives, it includes any prior information but
     * no runs already made: the engine mixes those into every design before an objective sees it.
     */
    Optional<Information> information(Design design, double[] parameters);

    /** Solves for the locally optimal design. Hints are designs that may be close to it, which save time. */
    Optimum optimum(Criterion criterion, double[] parameters, List<Design> hints);

    /** The objective of a design, also where it is singular but can still estimate what the criterion needs. */
    double objectiveOf(Criterion criterion, double[] parameters, Design design);

    /** The highest local maxima of a field over the space, best first, searched as thoroughly as for a certificate. */
    List<Peak> peaks(Field field, double[] parameters, Design near);

    /** A locally optimal approximate design, with no runs already made. */
    @Provided
    interface Optimum {
        Design design();

        /** The highest possible objective, to 1e-7; or an upper bound on it, if the solve fell far short. */
        double objective();
    }
}
