package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.engine.GoodnessOfFit;
import dev.kiefer.engine.internal.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.FDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Tests a univariate fit against its results. Rows at one setting are replicates. Their scatter about their own mean owes
 * nothing to the model's shape, so it tells overdispersion from a shape that is wrong.
 */
final class Adequacy {
    /** A p-value below this gets a warning. It is strict because every fit is tested, and in several ways. */
    private static final double ALARM = 0.01;

    /** Once there is a warning, a cause is named if its p-value is below this. */
    private static final double BLAME = 0.05;

    private static final String RESHAPE =
            "Try another link, a transformed factor or more terms, and look for a mistyped result.";

    private final Responses responses;
    private final Scatter overall;
    private final Scatter replicates;
    private final Scatter shape;
    private final int overallFreedom;
    private final int shapeFreedom;
    private int replicateFreedom;

    /** The factors' values as a key. A tree of arrays takes seconds over a million rows. */
    @SuppressWarnings("ArrayRecordComponent") // Compared by value.
    private record Point(double[] values) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Point point && Arrays.equals(values, point.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }
    }

    /** The rows at one setting. */
    private static final class Setting {
        final int first;
        int rows;
        double amount;
        double sum;
        double leverage;

        Setting(int first) {
            this.first = first;
        }
    }

    Adequacy(List<Observation> observations, Responses responses, Predictor predictor, double[] coordinates) {
        this.responses = responses;
        overall = new Scatter(responses);
        replicates = new Scatter(responses);
        shape = new Scatter(responses);
        Map<Point, Setting> byPoint = new LinkedHashMap<>();
        Setting[] settingOf = new Setting[observations.size()];
        for (int i = 0; i < settingOf.length; i++) {
            int row = i;
            Setting setting = byPoint.computeIfAbsent(
                    new Point(observations.get(i).points().get(0)), point -> new Setting(row));
            setting.rows++;
            setting.amount += responses.amounts[i];
            setting.sum += responses.amounts[i] * responses.means[i];
            settingOf[i] = setting;
        }
        List<Setting> settings = List.copyOf(byPoint.values());
        overallFreedom = settingOf.length - predictor.size();
        shapeFreedom = settings.size() - predictor.size();
        boolean needsReplicates = responses.family.estimatesDispersion() || responses.hasSingleTrials();
        if (!needsReplicates || settings.size() < settingOf.length) {
            measure(settings, settingOf, predictor, coordinates);
        }
    }

    private void measure(List<Setting> settings, Setting[] settingOf, Predictor predictor, double[] coordinates) {
        double[] predictors = predictor.values(coordinates).clone();
        setLeverages(settings, predictors, predictor.gradient(coordinates));
        for (Setting setting : settings) {
            double mean = setting.sum / setting.amount;
            shape.add(
                    mean, setting.amount, responses.fitted(setting.first, predictors[setting.first]), setting.leverage);
            replicateFreedom += responses.family.variance(mean) > 0 ? setting.rows - 1 : 0;
        }
        for (int i = 0; i < settingOf.length; i++) {
            Setting setting = settingOf[i];
            double amount = responses.amounts[i];
            double share = amount / setting.amount;
            overall.add(responses.means[i], amount, responses.fitted(i, predictors[i]), share * setting.leverage);
            if (setting.rows > 1) {
                replicates.add(responses.means[i], amount, setting.sum / setting.amount, share);
            }
        }
    }

    /** The squared lengths of the rows of an orthonormal basis for the weighted gradient. */
    private void setLeverages(List<Setting> settings, double[] predictors, double[][] gradient) {
        double[][] weighted = new double[gradient.length][settings.size()];
        for (int s = 0; s < settings.size(); s++) {
            Setting setting = settings.get(s);
            double root = Math.sqrt(setting.amount * responses.weight(predictors[setting.first]));
            for (int j = 0; j < gradient.length; j++) {
                weighted[j][s] = root * gradient[j][setting.first];
            }
        }
        double[] leverages = new double[settings.size()];
        for (double[] column : new Basis(weighted).columns()) {
            Columns.addProduct(leverages, column, column, leverages.length);
        }
        for (int s = 0; s < leverages.length; s++) {
            settings.get(s).leverage = Math.min(1, leverages[s]);
        }
    }

    /** The tests that the results allow. */
    List<GoodnessOfFit> tests() {
        List<GoodnessOfFit> tests = new ArrayList<>();
        if (responses.family.estimatesDispersion()) {
            shapeAgainstReplicates().ifPresent(tests::add);
            return tests;
        }
        test(GoodnessOfFit.Kind.OVERALL, overall, overallFreedom).ifPresent(tests::add);
        if (overallFreedom > shapeFreedom) {
            test(GoodnessOfFit.Kind.REPLICATES, replicates, replicateFreedom).ifPresent(tests::add);
            (areReplicatesToBlame() ? shapeAgainstReplicates() : test(GoodnessOfFit.Kind.SHAPE, shape, shapeFreedom))
                    .ifPresent(tests::add);
        }
        return tests;
    }

    private Optional<GoodnessOfFit> test(GoodnessOfFit.Kind kind, Scatter scatter, int freedom) {
        return freedom > 0 && (scatter.isTestable() || scatter.pValue(freedom) < ALARM)
                ? Optional.of(new GoodnessOfFit(
                        kind,
                        scatter.pearson() / responses.statedDispersion(),
                        freedom,
                        OptionalInt.empty(),
                        scatter.pValue(freedom)))
                : Optional.empty();
    }

    /**
     * The F test of lack of fit against pure error, which is exact for a normal linear model. For skewed responses Pearson's
     * statistic and the deviance each err in their own way, so the ratio takes whichever favours the model.
     */
    private Optional<GoodnessOfFit> shapeAgainstReplicates() {
        double pureError = Math.max(replicates.pearson(), replicates.deviance());
        double lackOfFit = Math.min(shape.pearson(), shape.deviance());
        if (shapeFreedom < 1 || replicateFreedom < 1 || !(pureError > 1e-12 * lackOfFit)) {
            return Optional.empty();
        }
        double ratio = (lackOfFit / shapeFreedom) / (pureError / replicateFreedom);
        return Optional.of(new GoodnessOfFit(
                GoodnessOfFit.Kind.SHAPE,
                ratio,
                shapeFreedom,
                OptionalInt.of(replicateFreedom),
                FDistribution.of(shapeFreedom, replicateFreedom).survivalProbability(ratio)));
    }

    private boolean areReplicatesToBlame() {
        return replicates.pValue(replicateFreedom) < BLAME;
    }

    /** The tests of replicates and of shape are two parts of the overall one, so each gets half its level. */
    private static boolean fails(GoodnessOfFit test) {
        return test.pValue() < (test.kind() == GoodnessOfFit.Kind.OVERALL ? ALARM : ALARM / 2);
    }

    /** What is wrong and what to do about it, if some test fails. */
    Optional<String> warning() {
        if (tests().stream().noneMatch(Adequacy::fails)) {
            return Optional.empty();
        }
        String misfit =
                "The results miss the fitted means by more than the scatter between replicates explains, so the model has the wrong shape";
        if (responses.family.estimatesDispersion()) {
            return Optional.of(misfit + ", unless the replicates were not made independently. " + RESHAPE);
        }
        boolean isShapeToBlame =
                shapeAgainstReplicates().filter(test -> test.pValue() < BLAME).isPresent();
        String remedy = responses.family.remedyForOverdispersion().orElse("use a family that estimates its dispersion");
        if (areReplicatesToBlame()) {
            return Optional.of("The results show overdispersion: replicates vary " + times(replicates, replicateFreedom)
                    + " as much as the family allows, so the intervals are too narrow and the p-values too small. To allow for it, "
                    + remedy + "." + (isShapeToBlame ? " " + misfit + " too. " + RESHAPE : ""));
        }
        if (isShapeToBlame && replicates.isTestable()) {
            return Optional.of(misfit + "; the replicates themselves show no overdispersion. " + RESHAPE);
        }
        boolean isPooled = shape.pValue(shapeFreedom) < overall.pValue(overallFreedom);
        return Optional.of("The results vary about the fit "
                + (isPooled ? times(shape, shapeFreedom) : times(overall, overallFreedom))
                + " as much as the family allows, so the intervals are too narrow and the p-values too small. That is overdispersion, or a model of the wrong shape; more replicates would tell which. "
                + RESHAPE + " To allow for overdispersion, "
                + (responses.hasSingleTrials() ? "put the trials of each batch together in one row, and " : "")
                + remedy + ".");
    }

    private String times(Scatter scatter, int freedom) {
        return Digits.rounded(scatter.pearson() / (freedom * responses.statedDispersion()), 3) + " times";
    }
}
