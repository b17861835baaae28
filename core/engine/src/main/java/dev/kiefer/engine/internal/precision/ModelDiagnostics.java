package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.Workers;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.Diagnostics;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The diagnostics of one design under one model. They are all worked out at once, so nothing here outlives the job. */
public final class ModelDiagnostics implements Diagnostics {
    private final Study.Member model;
    private final int runs;
    private final OptionalInt respondents;
    private final double alpha;
    private final List<Parameter> parameters;
    private final List<Test> tests;
    private final double[][] correlations;
    private final List<Alias> aliases;
    private final Optional<Predictions> predictions;
    private final List<String> notes = new ArrayList<>();

    /** {@code settings} are a {@link RegionSample}, and {@code known} are notes that hold for any design. */
    public ModelDiagnostics(
            Estimates estimates,
            double alpha,
            Optional<LargerModel> larger,
            List<double[]> settings,
            List<String> known,
            Workers workers) {
        model = estimates.member();
        runs = estimates.experiment().runs();
        respondents = estimates.experiment().respondents();
        this.alpha = alpha;
        Powers powers = new Powers(estimates, alpha);
        parameters = powers.parameters();
        boolean isRegular = parameters.stream().allMatch(parameter -> Double.isFinite(parameter.standardError()));
        tests = isRegular ? powers.tests(workers) : List.of();
        correlations = isRegular ? meanCorrelations(estimates) : new double[0][];
        aliases = larger.filter(any -> isRegular)
                .map(more -> more.aliases(estimates))
                .orElse(List.of());
        predictions = isRegular
                        && !settings.isEmpty()
                        && model.model().predictive().unit().size() == 1
                ? PredictionErrors.of(estimates, settings, alpha, workers)
                : Optional.empty();
        if (isRegular) {
            powers.note().ifPresent(notes::add);
            notes.addAll(known);
        } else {
            notes.add(
                    "The design cannot estimate the whole model, so no power, correlations, aliasing or precision across the region are given.");
        }
    }

    private static double[][] meanCorrelations(Estimates estimates) {
        List<double[][]> matrices = IntStream.range(0, estimates.draws().size())
                .mapToObj(draw -> estimates.covariance(draw).correlations())
                .flatMap(Optional::stream)
                .toList();
        int size = matrices.isEmpty() ? 0 : matrices.get(0).length;
        double[][] mean = new double[size][size];
        for (int j = 0; j < size; j++) {
            for (double[][] matrix : matrices) {
                Columns.addScaled(mean[j], 1.0 / matrices.size(), matrix[j], size);
            }
            mean[j][j] = 1;
        }
        return mean;
    }

    @Override
    public Study.Member model() {
        return model;
    }

    @Override
    public int runs() {
        return runs;
    }

    @Override
    public OptionalInt respondents() {
        return respondents;
    }

    @Override
    public double alpha() {
        return alpha;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Test> tests() {
        return tests;
    }

    @Override
    public double[][] correlations() {
        return Arrays.stream(correlations).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public List<Alias> aliases() {
        return aliases;
    }

    @Override
    public Optional<Predictions> predictions() {
        return predictions;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
