package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.prior.Prior;

/** What an objective for one model is made of. */
public record ModelParts(Setting setting, Criterion criterion, Prior prior, boolean averaged) implements Task.Parts {}
