package dev.kiefer.engine.internal.result;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** How a design did in simulated experiments. */
public record SimulationRecord(
        Study study,
        Design design,
        List<SimulationResult.Term> terms,
        SimulationResult.Measure separation,
        int simulations,
        int failures,
        double alpha,
        String test,
        List<String> warnings,
        long seed,
        boolean stoppedEarly,
        OptionalInt respondents)
        implements SimulationResult {
    /** This result with one more warning, which comes first. */
    public SimulationRecord withWarning(String warning) {
        List<String> all = Stream.concat(Stream.of(warning), warnings.stream()).toList();
        return new SimulationRecord(
                study,
                design,
                terms,
                separation,
                simulations,
                failures,
                alpha,
                test,
                all,
                seed,
                stoppedEarly,
                respondents);
    }

    /** This result, whose design is the sets that so many people answer between them. */
    public SimulationRecord answeredBy(int people) {
        return new SimulationRecord(
                study,
                design,
                terms,
                separation,
                simulations,
                failures,
                alpha,
                test,
                warnings,
                seed,
                stoppedEarly,
                OptionalInt.of(people));
    }
}
