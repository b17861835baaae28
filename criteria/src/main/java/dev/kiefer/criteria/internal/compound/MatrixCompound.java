package dev.kiefer.criteria.internal.compound;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A compound whose parts all depend on M alone. It is such a criterion itself, so M is factorised once for them all. */
final class MatrixCompound extends Compound implements MatrixCriterion {
    MatrixCompound(List<Part> parts, Origin origin) {
        super(parts, origin);
    }

    @Override
    public Objective objective(Setting setting, double[] parameters) {
        return setting.objective(at(parameters), parameters);
    }

    @Override
    public double objective(Information information) {
        return tangent(information).objective();
    }

    @Override
    public MatrixCriterion at(double[] parameters) {
        return (MatrixCriterion)
                with(criterion -> criterion instanceof MatrixCriterion matrix ? matrix.at(parameters) : criterion);
    }

    @Override
    public double[][] gradient(Information information) {
        return tangent(information).gradient(information);
    }

    @Override
    public Tangent tangent(Information information) {
        int size = information.size();
        double objective = 0;
        double ceiling = 0;
        List<double[]> rows = new ArrayList<>();
        List<UnaryOperator<double[][]>> curvatures = new ArrayList<>();
        for (Part part : parts) {
            Tangent own = ((MatrixCriterion) part.criterion()).tangent(information);
            objective += part.weight() * own.objective();
            ceiling += part.weight() * own.ceiling();
            // An isotropic tangent has H = I/p, which a change E of M changes by −E/p.
            double[][] ownRows =
                    own.rows().orElseGet(() -> Matrices.times(1 / Math.sqrt(size), Matrices.identity(size)));
            rows.addAll(Arrays.asList(Matrices.times(Math.sqrt(part.weight()), ownRows)));
            (own.rows().isEmpty()
                            ? Optional.<UnaryOperator<double[][]>>of(change -> Matrices.times(-1.0 / size, change))
                            : own.curvature())
                    .ifPresent(curvatures::add);
        }
        Tangent sum = Tangent.ofRows(objective, rows.toArray(new double[0][])).withCeiling(ceiling);
        return curvatures.size() < parts.size()
                ? sum
                : sum.withCurvature(change -> {
                    double[][] bent = new double[size][size];
                    for (int k = 0; k < parts.size(); k++) {
                        double[][] own = curvatures.get(k).apply(change);
                        for (int i = 0; i < size; i++) {
                            Columns.addScaled(bent[i], parts.get(k).weight(), own[i], size);
                        }
                    }
                    return bent;
                });
    }

    @Override
    public boolean isSmooth() {
        return parts.stream().allMatch(part -> ((MatrixCriterion) part.criterion()).isSmooth());
    }
}
