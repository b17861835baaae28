package dev.kiefer.engine.internal.study;

import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.Study;
import java.util.List;

/** One model of a study. */
public record MemberRecord(
        Node source,
        String name,
        Model model,
        Prior prior,
        boolean hasParameters,
        Criterion criterion,
        double weight,
        List<NamedTarget> targets)
        implements Study.Member {
    public static MemberRecord of(Study.Member member) {
        return new MemberRecord(
                member.source(),
                member.name(),
                member.model(),
                member.prior(),
                member.hasParameters(),
                member.criterion(),
                member.weight(),
                member.targets());
    }

    public MemberRecord withPrior(Prior other) {
        return new MemberRecord(source, name, model, other, true, criterion, weight, targets);
    }

    public MemberRecord withCriterion(Criterion other) {
        return new MemberRecord(source, name, model, prior, hasParameters, other, weight, targets);
    }

    /** With another model of the same parameters. */
    public MemberRecord withModel(Model other) {
        return new MemberRecord(source, name, other, prior, hasParameters, criterion, weight, targets);
    }

    /** As the only model of a study. */
    public MemberRecord alone() {
        return new MemberRecord(source, name, model, prior, hasParameters, criterion, 1, targets);
    }
}
