package dev.kiefer.engine.internal.study;

import dev.kiefer.api.Meaning;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Prior;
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
        Optional<Meaning> meaning,
        Named<Uncertainty> uncertainty,
        Optional<Integration> integration) {
    public boolean allowsSingular() {
        return models.stream().anyMatch(member -> member.criterion().allowsSingular());
    }

    /** Whether each draw of the parameters costs much more than an information matrix. */
    public boolean isCostly() {
        return models.stream()
                .anyMatch(member -> member.criterion().isCostly() || !(member.criterion() instanceof MatrixCriterion));
    }

    /** The most independent random numbers behind any model's prior. */
    public int sources() {
        return priors().stream().mapToInt(prior -> prior.sources().size()).max().orElse(0);
    }

    /** Whether the objective averages over a continuous prior, and so rests on a sample. */
    public boolean isSampled() {
        return sources() > 0 && uncertainty.value().averages();
    }

    /** Whether it rests on a sample whose size the problem has set. */
    public boolean hasFixedRule() {
        return isSampled() && integration.orElseThrow().isFixedSize();
    }

    public List<Prior> priors() {
        return models.stream().map(Study.Member::prior).toList();
    }

    public Aim withModels(List<? extends Study.Member> others) {
        return new Aim(List.copyOf(others), criterionName, meaning, uncertainty, integration);
    }
}
