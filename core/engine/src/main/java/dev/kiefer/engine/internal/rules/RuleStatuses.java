package dev.kiefer.engine.internal.rules;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.RuleStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Says how a design stands to each rule. */
public record RuleStatuses(RuleSet rules, Design design, Optional<Valuation> prices) {

    private static final String REPLICATES = "max-replicates";

    private record Status(
            String rule,
            String name,
            boolean holds,
            OptionalDouble total,
            boolean isMean,
            OptionalDouble bound,
            OptionalDouble price)
            implements RuleStatus {}

    public List<RuleStatus> list() {
        List<RuleStatus> statuses = new ArrayList<>();
        for (StatedRule rule : rules.book().rules()) {
            IntStream.range(0, rules.size())
                    .filter(row -> rules.rows().get(row).rule().equals(rule))
                    .forEach(row -> statuses.add(ofRow(row)));
            rule.restriction()
                    .filter(restriction -> design.isExact())
                    .ifPresent(restriction -> statuses.add(new Status(
                            rule.text(),
                            rule.text(),
                            restriction.allows(design),
                            OptionalDouble.empty(),
                            false,
                            OptionalDouble.empty(),
                            OptionalDouble.empty())));
        }
        if (rules.book().replicates().isLimited() && design.isExact()) {
            statuses.add(ofReplicates());
        }
        return List.copyOf(statuses);
    }

    private RuleStatus ofRow(int index) {
        Row row = rules.rows().get(index);
        double units = rules.frame().units();
        Row.Sums sums = row.sums(design, units);
        double per = row.limit().per().isPresent() ? sums.per() : 1;

        return new Status(
                row.rule().text(),
                row.limit().name(),
                rules.holds(index, design),
                DoubleStream.of(sums.term() / per).filter(Double::isFinite).findFirst(),
                row.limit().per().isPresent(),
                OptionalDouble.of(row.limit().bound()),
                prices.stream().mapToDouble(all -> all.of(row)).findFirst());
    }

    private RuleStatus ofReplicates() {
        Replicates replicates = rules.book().replicates();
        return new Status(
                REPLICATES,
                replicates.key(),
                rules.keepsReplicates(design),
                replicates.isCommon()
                        ? OptionalDouble.of(Arrays.stream(design.counts()).max().orElseThrow())
                        : OptionalDouble.empty(),
                false,
                replicates.isCommon() ? OptionalDouble.of(replicates.most()) : OptionalDouble.empty(),
                prices.map(Valuation::ofReplicates).orElse(OptionalDouble.empty()));
    }
}
