package dev.kiefer.engine.internal.result;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * How a design did in simulated experiments.
 *
 * @param effects everything that was tested, of every kind
 */
public record SimulationRecord(
        Study study,
        Study.Member model,
        Design design,
        OptionalInt respondents,
        double dropout,
        OptionalDouble assumedDispersion,
        List<SimulationResult.Effect> effects,
        List<SimulationResult.Effect> asked,
        Optional<SimulationResult.Measure> jointPower,
        SimulationResult.Measure separation,
        int simulations,
        int failures,
        double alpha,
        long seed,
        boolean stoppedEarly,
        List<String> warnings,
        List<SimulationResult> models)
        implements SimulationResult {

    @Override
    public List<Term> terms() {
        return of(Kind.PARAMETER).map(Term.class::cast).toList();
    }

    @Override
    public List<Term> targets() {
        return of(Kind.TARGET).map(Term.class::cast).toList();
    }

    @Override
    public List<Effect> tests() {
        return Stream.concat(of(Kind.TERM), of(Kind.FACTOR)).toList();
    }

    @Override
    public Optional<Effect> overall() {
        return of(Kind.OVERALL).findFirst();
    }

    @Override
    public String test() {
        return Stream.concat(asked.stream(), effects.stream())
                .filter(effect -> effect.kind() == Kind.PARAMETER)
                .findFirst()
                .orElseThrow()
                .test();
    }

    private Stream<Effect> of(Kind kind) {
        return effects.stream().filter(effect -> effect.kind() == kind);
    }

    /** This result as the first of some, with the warnings about them all. */
    public SimulationRecord leading(List<? extends SimulationResult> all, List<String> allWarnings) {
        return new SimulationRecord(
                study,
                model,
                design,
                respondents,
                dropout,
                assumedDispersion,
                effects,
                asked,
                jointPower,
                separation,
                simulations,
                failures,
                alpha,
                seed,
                all.stream().anyMatch(SimulationResult::stoppedEarly),
                List.copyOf(allWarnings),
                study.models().size() > 1 ? List.copyOf(all) : List.of());
    }
}
