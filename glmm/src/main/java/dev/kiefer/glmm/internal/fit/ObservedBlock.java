package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.fit.Observation;
import dev.kiefer.glmm.internal.block.ConditionalResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * A block's results, with equal settings pooled. The deviance splits exactly: Σ nᵢ d(yᵢ, μ) = Σ nᵢ d(yᵢ, ȳ) + N d(ȳ, μ).
 *
 * @param within the first of those two parts, summed over the settings
 * @param count how many blocks had just these settings and results
 */
record ObservedBlock(List<ObservedRun> runs, double within, int count) {
    /** The distinct blocks. Simulated blocks of counts repeat often. */
    static List<ObservedBlock> distinct(ConditionalResponse predictor, List<Observation> observations) {
        Map<double[], ObservedBlock> blocks = new TreeMap<>(Arrays::compare);
        for (Observation observation : observations) {
            ObservedBlock block = pooled(predictor, observation);
            blocks.merge(block.key(), block, (same, next) -> new ObservedBlock(same.runs, same.within, same.count + 1));
        }
        return List.copyOf(blocks.values());
    }

    private static ObservedBlock pooled(ConditionalResponse predictor, Observation block) {
        Map<double[], List<double[]>> settings = new TreeMap<>(Arrays::compare);
        for (int i = 0; i < block.points().size(); i++) {
            settings.computeIfAbsent(block.points().get(i), point -> new ArrayList<>())
                    .add(block.responses().get(i));
        }
        List<ObservedRun> runs = new ArrayList<>();
        double within = 0;
        for (Map.Entry<double[], List<double[]>> setting : settings.entrySet()) {
            double total = 0;
            double trials = 0;
            for (double[] pair : setting.getValue()) {
                total += pair[1] * pair[0];
                trials += pair[1];
            }
            double mean = total / trials;
            for (double[] pair : setting.getValue()) {
                within += pair[0] == mean
                        ? 0
                        : pair[1] * predictor.weighting().family().deviance(pair[0], mean);
            }
            runs.add(ObservedRun.of(predictor, setting.getKey(), mean, trials));
        }
        return new ObservedBlock(runs, within, 1);
    }

    /** All that the likelihood depends on. */
    private double[] key() {
        DoubleStream.Builder key = DoubleStream.builder().add(within);
        for (ObservedRun run : runs) {
            Arrays.stream(run.fixed()).forEach(key);
            Arrays.stream(run.random()).forEach(key);
            key.add(run.offset()).add(run.response()).add(run.trials());
        }
        return key.build().toArray();
    }
}
