package dev.kiefer.api.criterion;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.Arrays;
import java.util.List;

/** An objective at one design. If {@link #objective()} is negative infinity, nothing else may be asked of it. */
public interface Evaluation {
    Design design();

    /** The objective, smoothed as was asked; negative infinity if the design cannot estimate what it must. */
    double objective();

    /** The derivative s(x) of the objective by the weight at each unit. Its mean under the design is one. */
    Field sensitivity();

    /** Evaluates a nearby design with the same smoothing. It may start from what was found for this one. */
    Evaluation at(Design nearby);

    /** No design's true objective exceeds this plus the logarithm of the largest sensitivity. */
    default double ceiling() {
        return objective();
    }

    /** The sensitivity at each of the design's own units. */
    default double[] supportSensitivities() {
        return sensitivity().at(design().units());
    }

    /**
     * The second derivatives by the weights of the design's first {@code count} units. Only their effect on changes that sum to zero
     * matters. By default they come from differences of the sensitivities.
     */
    default double[][] hessian(int count) {
        double step = 1e-6;
        double[] here = Arrays.copyOf(supportSensitivities(), count);
        double[][] hessian = new double[count][count];
        for (int i = 0; i < count; i++) {
            // Designs rescale their weights to sum to one, and s is homogeneous of degree −1, hence the 1 + step.
            double[] weights = design().weights();
            weights[i] += step;
            double[] there = at(design().withWeights(weights)).supportSensitivities();
            for (int j = 0; j < count; j++) {
                hessian[i][j] = (there[j] / (1 + step) - here[j]) / step;
            }
        }
        for (int i = 0; i < here.length; i++) {
            for (int j = 0; j < i; j++) {
                hessian[i][j] = (hessian[i][j] + hessian[j][i]) / 2;
                hessian[j][i] = hessian[i][j];
            }
        }
        return hessian;
    }

    /**
     * An estimate of the gain in the objective from moving {@code share} of the weight from one of the design's units to
     * each other unit. Algorithms use it to rank moves, and evaluate those that they make.
     */
    default Field exchange(int unit, double share) {
        double leaving = supportSensitivities()[unit];
        Field sensitivity = sensitivity();
        return (units, out) -> {
            sensitivity.fill(units, out);
            for (int lane = 0; lane < units.size(); lane++) {
                out[lane] = Math.log(Math.max(1e-9, 1 + share * (out[lane] - leaving)));
            }
        };
    }

    /** The weight that each part of a mean or minimum has in the sensitivity. */
    default double[] shares() {
        return new double[] {1};
    }

    /** What to show the user if this evaluation proves the certificate, such as the least favourable prior. */
    default List<Finding> findings() {
        return List.of();
    }

    /** The evaluation of a design that cannot estimate what the objective needs. */
    static Evaluation singular(Design design) {
        return new SingularEvaluation(design);
    }
}
