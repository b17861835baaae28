package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.internal.GaussLegendre;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Factors that constraints tie together: a {@link CrossSection} of the continuous ones for each setting of the others. */
final class ConstrainedPart implements RegionPart {
    private static final int MOST_SECTIONS = 1 << 12;
    private static final int MOST_SETTINGS = 1 << 22;
    private static final int MOST_NODES = 1 << 18;

    private final List<Factor> factors;
    private final int[] members;
    private final int[] discrete;
    private final int[] continuous;
    private final Condition condition;

    /** The allowed settings, if no factor is continuous and they are few enough to list. */
    private final Optional<RegionPart> listed;

    /** The sections of the highest dimension, beside which the others have no weight; none if there are too many. */
    private final List<CrossSection> sections = new ArrayList<>();

    ConstrainedPart(List<Factor> factors, int[] members, Condition condition) {
        this.factors = factors;
        this.members = members;
        this.condition = condition;
        discrete = Arrays.stream(members)
                .filter(j -> !factors.get(j).isContinuous())
                .toArray();
        continuous = Arrays.stream(members)
                .filter(j -> factors.get(j).isContinuous())
                .toArray();
        double settings = Arrays.stream(discrete)
                .mapToDouble(j -> factors.get(j).levelCount())
                .reduce(1, (a, b) -> a * b);
        WeightedPoints all = new WeightedPoints(members);
        double[] point = new double[factors.size()];
        for (int setting = 0;
                setting < settings && settings <= (continuous.length == 0 ? MOST_SETTINGS : MOST_SECTIONS);
                setting++) {
            int rest = setting;
            for (int j : discrete) {
                point[j] = factors.get(j).level(rest % factors.get(j).levelCount());
                rest /= factors.get(j).levelCount();
            }
            if (continuous.length > 0) {
                CrossSection.of(factors, continuous, condition, point).ifPresent(sections::add);
            } else if (allows(point)) {
                all.add(point, 1);
            }
        }
        listed = all.size() > 0 ? Optional.of(new Listed(all)) : Optional.empty();
        // A section can be empty without that showing in its equations.
        if (sections.stream().mapToInt(CrossSection::dimension).distinct().count() > 1) {
            sections.removeIf(section -> NestedGaussRule.isEmpty(section));
        }
        int highest = dimension();
        sections.removeIf(section -> section.dimension() < highest);
    }

    private boolean allows(double[] point) {
        return Constraints.holds(condition, comparison -> Constraints.holdsRounded(comparison, point));
    }

    @Override
    public int dimension() {
        return sections.stream().mapToInt(CrossSection::dimension).max().orElse(continuous.length);
    }

    @Override
    public Optional<WeightedPoints> nodes(GaussLegendre gauss, int most) {
        if (sections.isEmpty()) {
            return listed.flatMap(part -> part.nodes(gauss, most));
        }
        WeightedPoints nodes = new WeightedPoints(members);
        return sections.stream()
                        .allMatch(section -> NestedGaussRule.add(section, gauss, nodes, Math.min(most, MOST_NODES)))
                ? Optional.of(nodes)
                : Optional.empty();
    }

    @Override
    public int uniforms() {
        return listed.isPresent() ? 1 : (sections.isEmpty() ? discrete.length : 1) + continuous.length + 1;
    }

    @Override
    public double scatter(DoubleSupplier uniform, double[] point) {
        if (listed.isPresent()) {
            return listed.get().scatter(uniform, point);
        }
        double[] shares = DoubleStream.generate(uniform).limit(uniforms()).toArray();
        if (!sections.isEmpty()) {
            return sections.get((int) (shares[shares.length - 1] * sections.size()))
                    .scatter(shares, point, members);
        }
        for (int k = 0; k < discrete.length; k++) {
            Factor factor = factors.get(discrete[k]);
            point[discrete[k]] = factor.level((int) (shares[shares.length - 1 - k] * factor.levelCount()));
        }
        if (continuous.length == 0) {
            return allows(point) ? 1 : 0;
        }
        return CrossSection.of(factors, continuous, condition, point)
                .map(section -> section.scatter(shares, point, members))
                .orElse(0.0);
    }
}
