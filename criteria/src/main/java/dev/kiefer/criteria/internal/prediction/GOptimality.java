package dev.kiefer.criteria.internal.prediction;

import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.criteria.internal.estimation.DOptimality;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** G-optimality: the objective is −log of the largest trace of M(unit) M⁻¹ over the region. */
public final class GOptimality implements Criterion {
    /** A peak counts as new if it exceeds the worst case held by this much. */
    private static final double NEW_PEAK = 1 + 1e-7;

    private static final int MOST_CASES = 300;

    @Override
    public Scale scale() {
        return Scale.LOSS;
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public Objective objective(Setting setting, double[] parameters) {
        return new Held(setting, parameters, List.of(), new double[0]);
    }

    /** The objective over the units found so far to have a large variance. */
    private static final class Held implements Objective {
        private final Setting setting;
        private final double[] parameters;
        private final List<double[]> cases;
        private final double[] base;
        private final Objective overCases;

        Held(Setting setting, double[] parameters, List<double[]> cases, double[] base) {
            this.setting = setting;
            this.parameters = parameters;
            this.cases = cases;
            this.base = base;
            this.overCases = setting.objective(
                    new LargestVariance(cases.stream().map(this::factor).toList(), base), parameters);
        }

        private double[][] factor(double[] unit) {
            Model model = setting.model();
            double[][][] factor = new double[model.rank()][parameters.length][1];
            model.factor(Batch.of(unit), parameters, factor);
            return Arrays.stream(factor)
                    .map(column -> new Batch(column, 1).row(0))
                    .toArray(double[][]::new);
        }

        private Objective determinant() {
            return setting.objective(new DOptimality(parameters.length), parameters);
        }

        @Override
        public Evaluation at(Design design, double smoothing) {
            if (!cases.isEmpty()) {
                return overCases.at(design, smoothing);
            }
            Objective sharper = sharpenedAt(design);
            return sharper == this ? Evaluation.singular(design) : sharper.at(design, smoothing);
        }

        @Override
        public boolean isSmooth() {
            return false;
        }

        @Override
        public double cost() {
            return overCases.cost();
        }

        /** By the equivalence theorem, an approximate D-optimal design is G-optimal, and its weights prove it. */
        @Override
        public Optional<Objective> guide() {
            return Optional.of(determinant());
        }

        @Override
        public Objective sharpenedAt(Design design) {
            Evaluation evaluation = determinant().at(design);
            if (evaluation.objective() == Double.NEGATIVE_INFINITY) {
                return this;
            }
            Field variance = evaluation.sensitivity();
            List<double[]> units = new ArrayList<>(cases);
            List<Double> weights = new ArrayList<>(Arrays.stream(base).boxed().toList());
            for (int i = 0; i < design.size() && cases.isEmpty(); i++) {
                if (design.weight(i) > 0 && setting.space().allows(design.unit(i))) {
                    units.add(design.unit(i));
                    weights.add(design.weight(i));
                }
            }
            double[] held = variance.at(units);
            double worst = Columns.largest(held, held.length);
            List<Peak> peaks = setting.peaks(variance, parameters, design);
            if (peaks.get(0).value() > worst * NEW_PEAK) {
                for (int i = held.length - 1; i >= 0 && held.length > MOST_CASES; i--) {
                    if (held[i] < 0.8 * worst) {
                        units.remove(i);
                        weights.remove(i);
                    }
                }
                peaks.stream()
                        .filter(peak -> peak.value() > 0.7 * worst)
                        .limit(MOST_CASES / 5)
                        .forEach(peak -> {
                            units.add(peak.unit());
                            weights.add(1.0 / design.size());
                        });
            } else if (!cases.isEmpty()) {
                return this;
            }
            return new Held(
                    setting,
                    parameters,
                    units,
                    weights.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }
}
