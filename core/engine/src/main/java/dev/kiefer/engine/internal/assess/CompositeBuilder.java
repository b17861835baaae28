package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The central composite design, repeated for each combination of the factors that have no middle value. */
final class CompositeBuilder {
    private static final int CENTRE_POINTS = 2;

    private CompositeBuilder() {}

    /** Adds a sentence to {@code notes} if the region forced a change. */
    static Design build(WorkingStudy study, double ratio, List<String> notes) {
        Lattice lattice = new Lattice(study, "the central composite design");
        List<Factor> factors = study.region().factors();
        if (factors.stream().noneMatch(CompositeBuilder::hasMiddle)) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    study.location("factors"),
                    "a central composite design needs a numeric factor with at least three levels",
                    "Use factorial instead.");
        }
        List<double[]> ideal =
                new ArrayList<>(lattice.combinations(values(factors, 0.5 - 0.5 / ratio, 0.5 + 0.5 / ratio)));
        for (int j = 0; j < factors.size(); j++) {
            if (hasMiddle(factors.get(j))) {
                List<double[]> axial = new ArrayList<>(values(factors, 0.5));
                axial.set(j, Lattice.values(factors.get(j), 2));
                ideal.addAll(lattice.combinations(axial));
            }
        }
        Collections.nCopies(CENTRE_POINTS, lattice.combinations(values(factors, 0.5)))
                .forEach(ideal::addAll);
        List<Optional<double[]>> placed =
                ideal.stream().map(lattice::nearestAllowed).toList();
        List<double[]> runs = placed.stream().flatMap(Optional::stream).toList();
        long changed = IntStream.range(0, ideal.size())
                .filter(i -> !Arrays.equals(ideal.get(i), placed.get(i).orElse(null)))
                .count();
        if (changed > 0) {
            notes.add("The region does not allow " + changed + " of the " + ideal.size()
                    + " runs of the central composite design, so they were moved to the nearest settings that it does"
                    + (runs.size() < ideal.size() ? ", or left out where there are none." : "."));
        }
        return lattice.design(runs);
    }

    private static boolean hasMiddle(Factor factor) {
        return factor.isContinuous() || (!factor.isCategorical() && factor.levelCount() > 2);
    }

    private static List<double[]> values(List<Factor> factors, double... shares) {
        return factors.stream()
                .map(factor -> hasMiddle(factor)
                        ? Arrays.stream(shares)
                                .map(share -> Lattice.value(factor, share))
                                .toArray()
                        : Lattice.values(factor, factor.levelCount()))
                .toList();
    }
}
