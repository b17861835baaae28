package dev.kiefer.engine.internal.simulate;

import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.result.SimulationRecord;
import dev.kiefer.engine.internal.result.SizeRecord;
import dev.kiefer.engine.internal.work.Session;
import java.util.List;
import java.util.Optional;

/** A size whose power has been confirmed, with its design and simulation, and the sizes that were tried on the way. */
record SizeAnswer(DesignRecord design, SimulationRecord simulation, int runs, List<SizeResult.Step> tried) {

    /** The result, for which the test is now tried with the term at zero. */
    SizeResult checked(int term, double target, Analysis analysis, Session session) {
        boolean stoppedEarly = session.stopped();
        Optional<Tally> atZero = stoppedEarly
                ? Optional.empty()
                : Simulator.atZero(design.study(), simulation.design(), term, analysis, session)
                        .filter(tally -> !session.stopped());
        LevelCheck check = new LevelCheck(design.study().first(), analysis.alpha());
        SimulationResult.Term figures = simulation.terms().get(term);
        return new SizeRecord(
                figures.name(),
                target,
                runs,
                figures.power(),
                atZero.map(tally -> tally.power(term)),
                design,
                atZero.flatMap(tally -> check.warningAtZero(tally, term))
                        .map(simulation::withWarning)
                        .orElse(simulation),
                tried,
                stoppedEarly);
    }
}
