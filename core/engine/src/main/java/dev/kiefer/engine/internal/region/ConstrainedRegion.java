package dev.kiefer.engine.internal.region;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The points within the factors' ranges that meet the constraints and, if there are candidates, are among them. */
final class ConstrainedRegion implements Region {
    /** The slack for points that users typed, which may be rounded. */
    private static final double TYPED = 1e-6;

    /** A constrained grid with at most this many points is filtered once and for all, if few enough of them remain. */
    private static final int FILTERED = 3_000_000;

    private static final int STORED_COORDINATES = 600_000;

    private final List<Factor> factors;
    private final List<Condition> conditions;
    private final Constraints constraints;
    private final boolean constrained;
    private final List<Comparison> equalities;
    private final @Nullable List<double[]> candidates;
    private final List<double[]> known;

    ConstrainedRegion(List<Factor> factors, List<Condition> parts, Optional<List<double[]>> candidates) {
        conditions = List.copyOf(parts);
        this.factors = List.copyOf(factors);
        constraints = Constraints.of(new Condition.All(parts), factors);
        constrained = !parts.isEmpty();
        equalities = constraints.equalities();
        this.candidates = candidates
                .map(listed -> listed.stream()
                        .filter(point -> constraints.holds(point, TYPED))
                        .toList())
                .map(kept -> kept.isEmpty() ? kept : Design.tally(kept).units())
                .orElse(null);
        known = this.candidates != null ? this.candidates : constrained ? findPoints() : List.of();
    }

    /** All the points of a small grid, or else some that a seeded search finds. */
    private List<double[]> findPoints() {
        Optional<Enumeration> grid = grid().filter(found -> found.span() <= FILTERED);
        if (grid.isPresent()) {
            return grid.get().sample(STORED_COORDINATES / factors.size());
        }
        Sampler sampler = new Sampler(space(UnitShape.RUN));
        RandomGenerator random = new SplittableRandom(0);
        List<double[]> found = new ArrayList<>();
        for (int attempt = 0; attempt < 20_000 && found.size() < 64; attempt++) {
            sampler.attempt(random).ifPresent(found::add);
        }
        return found;
    }

    boolean isEmpty() {
        return !isBox() && known.isEmpty();
    }

    /** Some points of a region that is not a box. */
    List<double[]> known() {
        return known;
    }

    Constraints constraints() {
        return constraints;
    }

    List<Comparison> equalities() {
        return equalities;
    }

    boolean isConstrained() {
        return constrained;
    }

    boolean isListed() {
        return candidates != null;
    }

    boolean isCandidate(double[] point) {
        return Collections.binarySearch(known, point, Arrays::compare) >= 0;
    }

    /** Every point, if there are finitely many. */
    Optional<Enumeration> points() {
        return candidates != null ? Optional.of(Enumeration.of(candidates)) : grid();
    }

    private Optional<Enumeration> grid() {
        return factors.stream().anyMatch(Factor::isContinuous)
                ? Optional.empty()
                : Optional.of(new GridEnumeration(factors, constrained ? constraints : null));
    }

    @Override
    public List<Factor> factors() {
        return factors;
    }

    @Override
    public boolean contains(double[] point) {
        return contains(point, TYPED);
    }

    boolean contains(double[] point, double slack) {
        for (int j = 0; j < point.length; j++) {
            Factor factor = factors.get(j);
            double margin = slack * (factor.isBounded() ? factor.upper() - factor.lower() : 0);
            if (!(point[j] >= factor.lower() - margin && point[j] <= factor.upper() + margin)) {
                return false;
            }
        }
        return !constrained || constraints.holds(point, slack);
    }

    @Override
    public List<Condition> conditions() {
        return conditions;
    }

    @Override
    public boolean isBox() {
        return !constrained && candidates == null;
    }

    @Override
    public Optional<List<double[]>> candidates() {
        return Optional.ofNullable(candidates);
    }

    @Override
    public UnitSpace space(UnitShape shape) {
        return new UnitSpace(this, shape);
    }
}
