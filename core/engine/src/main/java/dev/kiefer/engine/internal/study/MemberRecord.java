package dev.kiefer.engine.internal.study;

import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Study;

/** One model of a study. */
public record MemberRecord(
        Node source, Model model, Prior prior, boolean hasParameters, Criterion criterion, double weight)
        implements Study.Member {
    public static MemberRecord of(Study.Member member) {
        return new MemberRecord(
                member.source(),
                member.model(),
                member.prior(),
                member.hasParameters(),
                member.criterion(),
                member.weight());
    }

    public MemberRecord withPrior(Prior other) {
        return new MemberRecord(source, model, other, true, criterion, weight);
    }

    public MemberRecord withCriterion(Criterion other) {
        return new MemberRecord(source, model, prior, hasParameters, other, weight);
    }
}
