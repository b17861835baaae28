package dev.kiefer.engine.internal.study;

import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.Optional;

/**
 * What a design is to be good for: the models with their priors and criteria, and how to judge under a prior.
 *
 * @param integration absent only if none is installed, in which case no prior is continuous
 */
public record Aim(
        List<Study.Member> models,
        String criterionName,
        Named<Uncertainty> uncertainty,
        Optional<Integration> integration) {
    public Aim withModels(List<? extends Study.Member> others) {
        return new Aim(List.copyOf(others), criterionName, uncertainty, integration);
    }
}
