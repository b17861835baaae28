package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.result.SizeRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The simulations of the sizes that a search has tried, and the answer that it draws from them. A size counts units or respondents. */
final class TriedSizes {
    private final List<Scenario> scenarios;
    private final Requirement requirement;
    private final List<String> notes;
    private final Analysis analysis;
    private final Session session;
    private final IntUnaryOperator runs;
    private final TreeMap<Integer, Simulation> simulations = new TreeMap<>();

    /** One thing that is asked about, under the scenario of this number. */
    private record Case(int scenario, Effect effect) {}

    /** {@code runs} gives the runs of a size, and the notes hold at every size. */
    TriedSizes(
            List<Scenario> scenarios,
            Requirement requirement,
            List<String> notes,
            Analysis analysis,
            Session session,
            IntUnaryOperator runs) {
        this.scenarios = scenarios;
        this.requirement = requirement;
        this.notes = notes;
        this.analysis = analysis;
        this.session = session;
        this.runs = runs;
    }

    List<Scenario> scenarios() {
        return scenarios;
    }

    Requirement requirement() {
        return requirement;
    }

    /** Simulates a size afresh. A simulation that is cut short is too noisy to compare with the others, and is not kept. */
    void simulate(int size, WorkingStudy study, Function<List<String>, WholeExperiment> experiment, Analysis effort) {
        List<String> own = new ArrayList<>(notes);
        WholeExperiment whole = experiment.apply(own);
        Simulation simulation = Simulation.of(study, scenarios, whole, own, effort, requirement.purpose(), session);
        if (!simulation.stoppedEarly()) {
            simulations.put(size, simulation);
        }
    }

    void forget(int size) {
        simulations.remove(size);
    }

    /** How many experiments a size had; zero if it has not been simulated. */
    int experiments(int size) {
        Simulation simulation = simulations.get(size);
        return simulation == null ? 0 : simulation.parts().get(0).tally().experiments();
    }

    /** The least chance of success at a size; zero if it has not been simulated. */
    SimulationResult.Measure least(int size) {
        Simulation simulation = simulations.get(size);
        return simulation == null
                ? new SimulationResult.Measure(0, 0)
                : success(simulation, weakest(simulation, cases()));
    }

    boolean isEnough(int size) {
        return least(size).value() >= requirement.chance();
    }

    /** The largest size below this one that was simulated, or zero. */
    int triedBelow(int size) {
        return Objects.requireNonNullElse(simulations.lowerKey(size), 0);
    }

    /** What the largest size gave, for a search that fell short. */
    String furthest() {
        Map.Entry<Integer, Simulation> last = simulations.lastEntry();
        if (last == null) {
            return "no size was simulated";
        }
        Case weakest = weakest(last.getValue(), cases());
        return runs.applyAsInt(last.getKey()) + " runs gave " + requirement.inWords(score(last.getValue(), weakest))
                + (cases().size() > 1 ? " for " + weakest.effect().label() : "")
                + (scenarios.size() > 1
                        ? " under " + scenarios.get(weakest.scenario()).member().name()
                        : "");
    }

    /**
     * The result for a size that has been confirmed. Each test is now tried where there is nothing to find.
     *
     * @param settings give the information of a design under each scenario
     */
    SizeResult answer(int size, DesignRecord design, Function<Scenario, Setting> settings) {
        boolean stoppedEarly = session.stopped();
        Simulation simulation = Objects.requireNonNull(simulations.get(size));
        List<Case> cases = cases();
        List<String> warnings = new ArrayList<>();
        List<SizeResult.Case> results = new ArrayList<>();
        for (Case each : cases) {
            Scenario scenario = scenarios.get(each.scenario());
            Optional<Tally> atNull = requirement.width().isPresent() || session.stopped()
                    ? Optional.empty()
                    : atNull(scenario, each.effect(), simulation.whole(), settings.apply(scenario));
            atNull.flatMap(tally -> new LevelCheck(tally, simulation.whole().design(), analysis.alpha())
                            .warningAtNull(each.effect()))
                    .map(scenario::about)
                    .ifPresent(warnings::add);
            results.add(new SizeRecord.CaseRecord(
                    scenario.member(),
                    figures(simulation, each),
                    atNull.map(tally -> tally.score(each.effect()).power()),
                    simulations.values().stream()
                            .map(tried -> figures(tried, each))
                            .toList()));
        }
        List<Case> first = cases.stream()
                .filter(each -> each.scenario() == cases.get(0).scenario())
                .toList();
        Case leading = weakest(simulation, first);
        return new SizeRecord(
                first.stream().map(each -> each.effect().name()).collect(Collectors.joining(", ")),
                requirement.chance(),
                requirement.width(),
                runs.applyAsInt(size),
                success(simulation, leading),
                results.get(cases.indexOf(leading)).level(),
                List.copyOf(results),
                results.get(cases.indexOf(weakest(simulation, cases))),
                design,
                simulation.result(warnings),
                simulations.entrySet().stream()
                        .map(tried -> new SizeResult.Step(
                                runs.applyAsInt(tried.getKey()),
                                success(tried.getValue(), weakest(tried.getValue(), first))))
                        .toList(),
                stoppedEarly);
    }

    /**
     * Experiments in which one effect is at its null value. There are none if the model is undefined there, or if a number cannot
     * be estimated there, as when a curve has no height.
     */
    private Optional<Tally> atNull(Scenario scenario, Effect effect, WholeExperiment whole, Setting setting) {
        double[] typical = scenario.member().prior().mean();
        Optional<Planned> planned = Planned.of(setting, whole.design(), typical);
        UnaryOperator<double[]> moved = truth -> planned.flatMap(own -> effect.atNull(truth, own))
                .orElseThrow(() -> new InputException(
                        InputException.Kind.UNDEFINED, Location.NOWHERE, "no parameters give the null value", ""));
        try {
            double[] centre = moved.apply(typical);
            Replications replications =
                    new Replications(scenario.only(effect), whole, analysis, SimulationEffort.Purpose.POWER);
            if (effect instanceof Estimand) {
                replications.experiment().requireEstimable(Location.NOWHERE, centre);
            }
            Tally tally = replications.run(
                    scenario.member().prior().isFixed()
                            ? random -> centre
                            : scenario.draws().andThen(moved),
                    session);
            return session.stopped() ? Optional.empty() : Optional.of(tally);
        } catch (InputException undefined) {
            return Optional.empty();
        }
    }

    private List<Case> cases() {
        return IntStream.range(0, scenarios.size())
                .boxed()
                .flatMap(k -> scenarios.get(k).asked().stream().map(effect -> new Case(k, effect)))
                .toList();
    }

    private Case weakest(Simulation simulation, List<Case> among) {
        return Collections.min(
                among,
                Comparator.comparingDouble(each -> success(simulation, each).value()));
    }

    private SimulationResult.Measure success(Simulation simulation, Case each) {
        return requirement.success(score(simulation, each));
    }

    private static Score score(Simulation simulation, Case each) {
        return simulation.parts().get(each.scenario()).tally().score(each.effect());
    }

    private SimulationResult.Effect figures(Simulation simulation, Case each) {
        int index = scenarios.get(each.scenario()).asked().indexOf(each.effect());
        return simulation.parts().get(each.scenario()).record().asked().get(index);
    }
}
