package dev.kiefer.models.internal.categorical;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;

/** The ways in which J − 1 predictors give the probabilities of J outcomes. */
enum Logits {
    /** log(πⱼ/π_J). */
    BASELINE {
        // ζ_c = η_c − log Σ exp η_a over the later outcomes.
        // Its slopes are minus their chances, given that one of them occurs.
        @Override
        public void fill(Stages stages, Batch predictors, Scratch scratch) {
            int lanes = predictors.size();
            int last = predictors.width() - 1;
            stages.set(last, predictors.column(last));
            for (int c = last - 1; c >= 0; c--) {
                double[] logit = logGo(stages, c + 1, scratch);
                Columns.addScaled(logit, 1, predictors.column(c), lanes);
                if (c + 1 < last) {
                    Columns.addScaled(logit, 1, stages.logits[c + 1], lanes);
                    Columns.addScaled(logit, -1, predictors.column(c + 1), lanes);
                }
                stages.set(c, logit);
                stages.slopes[c][c + 1] = scratch.column();
                Columns.scale(stages.slopes[c][c + 1], -1, stages.stop[c + 1], lanes);
                for (int a = c + 2; a <= last; a++) {
                    stages.slopes[c][a] = stages.product(stages.go[c + 1], stages.slopes[c + 1][a]);
                }
            }
        }

        @Override
        public double pull(int outcome, int other, int predictor) {
            return (predictor == outcome ? 1 : 0) - (predictor == other ? 1 : 0);
        }
    },

    /** logit P(Y ≤ j), which must rise with j. */
    CUMULATIVE {
        // With δ = η_c − η_(c−1), ζ_c = η_c + log(1 − e^−δ) − log(1 + exp η_(c−1)).
        @Override
        public void fill(Stages stages, Batch predictors, Scratch scratch) {
            stages.set(0, predictors.column(0));
            for (int c = 1; c < predictors.width(); c++) {
                double[] here = predictors.column(c);
                double[] before = predictors.column(c - 1);
                double[][] columns = scratch.columns(3);
                for (int lane = 0; lane < predictors.size(); lane++) {
                    double gap = here[lane] > before[lane] ? -Math.expm1(before[lane] - here[lane]) : Double.NaN;
                    double small = Math.exp(-Math.abs(before[lane]));
                    columns[0][lane] = here[lane] - Math.max(before[lane], 0) + Math.log(gap / (1 + small));
                    columns[1][lane] = 1 / gap;
                    columns[2][lane] = (before[lane] > 0 ? small : 1) / (1 + small) - 1 / gap;
                }
                stages.set(c, columns[0]);
                stages.slopes[c][c] = columns[1];
                stages.slopes[c][c - 1] = columns[2];
            }
        }

        @Override
        public double pull(int outcome, int other, int predictor) {
            return Math.abs(outcome - other) == 1 && predictor == Math.min(outcome, other) ? other - outcome : 0;
        }
    },

    /** log(πⱼ/πⱼ₊₁). */
    ADJACENT {
        // ζ_c = η_c + log h_(c+1), and log h = ζ + log g.
        @Override
        public void fill(Stages stages, Batch predictors, Scratch scratch) {
            int last = predictors.width() - 1;
            stages.set(last, predictors.column(last));
            for (int c = last - 1; c >= 0; c--) {
                double[] logit = logGo(stages, c + 1, scratch);
                Columns.addScaled(logit, 1, stages.logits[c + 1], predictors.size());
                Columns.addScaled(logit, 1, predictors.column(c), predictors.size());
                stages.set(c, logit);
                for (int a = c + 1; a <= last; a++) {
                    stages.slopes[c][a] = stages.product(stages.go[c + 1], stages.slopes[c + 1][a]);
                }
            }
        }

        @Override
        public double pull(int outcome, int other, int predictor) {
            return (predictor >= outcome ? 1 : 0) - (predictor >= other ? 1 : 0);
        }
    },

    /** log(πⱼ/P(Y > j)). */
    CONTINUATION {
        @Override
        public void fill(Stages stages, Batch predictors, Scratch scratch) {
            for (int c = 0; c < predictors.width(); c++) {
                stages.set(c, predictors.column(c));
            }
        }

        @Override
        public double pull(int outcome, int other, int predictor) {
            return predictor == Math.min(outcome, other) ? Math.signum((double) other - outcome) : 0;
        }
    };

    abstract void fill(Stages stages, Batch predictors, Scratch scratch);

    /** A predictor's coefficient in the form that must not fall for ever if one outcome is seen rather than another. */
    abstract double pull(int outcome, int other, int predictor);

    final Stages stages(Batch predictors, Scratch scratch) {
        Stages stages = new Stages(predictors.width(), predictors.size(), scratch);
        fill(stages, predictors, scratch);
        return stages;
    }

    /** A new column that holds log g of a stage. */
    private static double[] logGo(Stages stages, int stage, Scratch scratch) {
        double[] logs = scratch.column();
        double[] logit = stages.logits[stage];
        double[] go = stages.go[stage];
        for (int lane = 0; lane < stages.lanes; lane++) {
            logs[lane] = logit[lane] > 40 ? -logit[lane] : Math.log(go[lane]);
        }
        return logs;
    }
}
