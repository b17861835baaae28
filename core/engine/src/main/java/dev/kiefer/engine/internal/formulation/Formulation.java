package dev.kiefer.engine.internal.formulation;

import dev.kiefer.engine.internal.solve.Solver;

/** A study as an optimisation problem: what to maximise, how, and how to score the result. */
public record Formulation(StudyObjectives objectives, Solver solver, DesignEvaluator evaluator) {}
