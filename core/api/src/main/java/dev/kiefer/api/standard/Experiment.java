package dev.kiefer.api.standard;

import dev.kiefer.api.Provided;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import java.util.List;

/** What a {@link StandardDesign} is told of the problem that it is built for. */
@Provided
public interface Experiment {
    Region region();

    /** How runs are grouped. */
    UnitShape unit();

    /** The number of parameters of the largest model. */
    int parameters();

    /** The most runs that a design may have. */
    int mostRuns();

    /** How many independent functions of the parameters these runs can estimate, summed over the models. */
    int rank(List<double[]> runs);

    /** Tells the user, in a sentence, where the design departs from its rule. */
    void warn(String sentence);
}
