package dev.kiefer.models.internal.categorical;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Divergences;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.models.internal.predictor.Law;
import dev.kiefer.models.internal.predictor.PredictorDivergence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** One draw from several outcomes, whose results are a count for each. Everything is a sum over its {@link Stages}. */
record OutcomeLaw(Logits logits) implements Law {
    /** Stage c is reached with the chance S, and then tells h g about its logit: its column is √(S h g) ∂ζ/∂η. */
    @Override
    public double[][][] roots(Batch predictors, Scratch scratch) {
        Stages stages = logits.stages(predictors, scratch);
        double[][] reach = stages.reach();
        double[][][] roots = stages.slopes;
        for (int c = 0; c < roots.length; c++) {
            double[] weight = stages.product(reach[c + 1], stages.stop[c]);
            for (int lane = 0; lane < stages.lanes; lane++) {
                weight[lane] = Math.sqrt(weight[lane]);
            }
            for (int a = 0; a < roots.length; a++) {
                roots[c][a] = stages.product(weight, roots[c][a]);
            }
        }
        return roots;
    }

    @Override
    public double[][] means(Batch predictors, Scratch scratch) {
        return logits.stages(predictors, scratch).probabilities();
    }

    /** ∂πⱼ/∂ζ_c is −πⱼ h_c at the stages before j, and πⱼ gⱼ at its own. */
    @Override
    public double[][][] meanSlopes(Batch predictors, Scratch scratch) {
        Stages stages = logits.stages(predictors, scratch);
        double[][] probabilities = stages.probabilities();
        double[][] byStage = scratch.columns(predictors.width());
        double[][][] slopes = new double[probabilities.length][][];
        for (int j = 0; j < slopes.length; j++) {
            int reached = Math.min(j + 1, byStage.length);
            for (int c = 0; c < reached; c++) {
                Columns.scale(byStage[c], c == j ? 1 : -1, c == j ? stages.go[c] : stages.stop[c], stages.lanes);
                Columns.multiply(byStage[c], byStage[c], probabilities[j], stages.lanes);
            }
            slopes[j] = stages.chain(Arrays.copyOf(byStage, reached));
        }
        return slopes;
    }

    /** The divergence of a rival is that of each stage's trial, times the true chance of reaching it. */
    PredictorDivergence.Measure against(OutcomeLaw rivalLaw) {
        return (truth, rival, out, scratch) -> {
            Stages own = logits.stages(truth, scratch);
            Stages other = rivalLaw.logits.stages(rival, scratch);
            double[][] byStage = Arrays.copyOf(own.reach(), truth.width());
            Arrays.fill(out, 0, own.lanes, 0);
            for (int c = 0; c < byStage.length; c++) {
                for (int lane = 0; lane < own.lanes; lane++) {
                    out[lane] += byStage[c][lane] * Divergences.bernoulli(own.logits[c][lane], other.logits[c][lane]);
                    byStage[c][lane] *= other.stop[c][lane] * own.go[c][lane] - own.stop[c][lane] * other.go[c][lane];
                }
            }
            return other.chain(byStage);
        };
    }

    @Override
    public double[][] logLikelihood(Batch predictors, Batch results, double[] out, Scratch scratch) {
        Stages stages = logits.stages(predictors, scratch);
        double[][] byStage = scratch.columns(predictors.width());
        for (int lane = 0; lane < stages.lanes; lane++) {
            double later = results.column(byStage.length)[lane];
            out[lane] = 0;
            for (int c = byStage.length - 1; c >= 0; c--) {
                double count = results.column(c)[lane];
                out[lane] -= count * Divergences.softPlus(-stages.logits[c][lane])
                        + later * Divergences.softPlus(stages.logits[c][lane]);
                byStage[c][lane] = count * stages.go[c][lane] - later * stages.stop[c][lane];
                later += count;
            }
        }
        return stages.chain(byStage);
    }

    @Override
    public double saturated(double[] results) {
        double total = repeats(results);
        return Arrays.stream(results)
                .filter(count -> count > 0)
                .map(count -> count * Math.log(count / total))
                .sum();
    }

    @Override
    public double repeats(double[] results) {
        return Arrays.stream(results).sum();
    }

    @Override
    public List<double[]> separationForms(double[] results) {
        List<double[]> forms = new ArrayList<>();
        for (int outcome = 0; outcome < results.length; outcome++) {
            for (int other = 0; other < results.length && results[outcome] > 0; other++) {
                double[] form = new double[results.length - 1];
                for (int a = 0; a < form.length; a++) {
                    form[a] = logits.pull(outcome, other, a);
                }
                if (Columns.largest(form, form.length) > 0) {
                    forms.add(form);
                }
            }
        }
        return forms;
    }

    @Override
    public double[] draw(Batch predictors, RandomGenerator random) {
        return draw(predictors, 1, random);
    }

    /** The counts of several independent draws. */
    double[] draw(Batch predictors, int repeats, RandomGenerator random) {
        try (Scratch scratch = Scratch.open()) {
            Stages stages = logits.stages(predictors, scratch);
            double[] counts = new double[predictors.width() + 1];
            for (int repeat = 0; repeat < repeats; repeat++) {
                int outcome = 0;
                while (outcome < predictors.width() && random.nextDouble() >= stages.stop[outcome][0]) {
                    outcome++;
                }
                counts[outcome]++;
            }
            return counts;
        }
    }
}
