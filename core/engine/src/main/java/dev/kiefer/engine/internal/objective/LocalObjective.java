package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A matrix criterion at one parameter vector. Its kernels run across units. */
public final class LocalObjective implements Objective {
    private final CheckedModel model;
    private final MatrixCriterion criterion;
    private final double[] parameters;

    public LocalObjective(CheckedModel model, MatrixCriterion criterion, double[] parameters) {
        this.model = model;
        this.criterion = criterion;
        this.parameters = parameters;
    }

    /** The information of a design, unless it is singular. */
    public static Optional<Information> information(CheckedModel model, Design design, double[] parameters) {
        double[][] factors = model.factors(design.units(), parameters);
        return Optional.ofNullable(root(model, design, parameters, factors)).map(root -> Information.ofRoot(root, 0));
    }

    private static double @Nullable [][] root(
            CheckedModel model, Design design, double[] parameters, double[][] factors) {
        double[][] root = TriangularRoot.of(weighted(model, design, factors));
        if (root == null) {
            model.definedFactors(design.units(), parameters);
        }
        return root;
    }

    /** The columns of the A whose A′A is the design's information, prior information included. */
    static double[][] weighted(CheckedModel model, Design design, double[][] factors) {
        int length = factors[0].length;
        int rank = length / design.size();
        double[] rootWeights = new double[length];
        for (int a = 0; a < length; a++) {
            rootWeights[a] = Math.sqrt(design.weight(a / rank));
        }
        List<double[]> priorRows = model.priorRows();
        double[][] columns = new double[factors.length][length + priorRows.size()];
        for (int j = 0; j < factors.length; j++) {
            Columns.multiply(columns[j], factors[j], rootWeights, length);
            for (int k = 0; k < priorRows.size(); k++) {
                columns[j][length + k] = priorRows.get(k)[j];
            }
        }
        return columns;
    }

    @Override
    public Evaluation at(Design design, double smoothing) {
        return at(design, smoothing, model.factors(design.units(), parameters));
    }

    Evaluation at(Design design, double smoothing, double[][] factors) {
        double[][] root = root(model, design, parameters, factors);
        if (root == null) {
            return Evaluation.singular(design);
        }
        Information information = Information.ofRoot(root, smoothing);
        Tangent tangent = CheckedModel.checked(criterion.tangent(information));
        return Double.isFinite(tangent.objective())
                ? new LocalEvaluation(this, design, factors, information, tangent)
                : Evaluation.singular(design);
    }

    CheckedModel model() {
        return model;
    }

    double[] parameters() {
        return parameters;
    }

    @Override
    public boolean isSmooth() {
        return criterion.isSmooth();
    }

    @Override
    public double cost() {
        return model.cost();
    }
}
