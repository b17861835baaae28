package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Digits;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Reviews the fit of a family and a link: which ends of its intervals hold, and whether the model suits the results. */
final class UnivariateReviewer {
    /** A warning names no more settings than this. */
    private static final int MOST_NAMED = 3;

    /** Counts whose dispersion is estimated as so low with less than this chance get a warning. */
    private static final double TOO_REGULAR = 0.002;

    private final UnivariateEstimator estimator;
    private final Estimate estimate;
    private final WorkingStudy study;
    private final Results results;
    private final Responses responses;
    private final Predictor predictor;
    private final List<String> names;

    UnivariateReviewer(UnivariateEstimator estimator, Estimate estimate, WorkingStudy study, Results results) {
        this.estimator = estimator;
        this.estimate = estimate;
        this.study = study;
        this.results = results;
        responses = estimator.responses;
        predictor = estimator.predictor;
        names = results.member().model().parameters();
    }

    Review review(double alpha) {
        boolean isOneSided = responses.hasOneOutcome();
        List<Integer> edgeRows = estimator.edgeRows();
        // Firth's estimates for a curve depend on how it is written, and their intervals can miss most of what fits
        // perfectly.
        boolean byLikelihood = isOneSided
                || !edgeRows.isEmpty()
                || (estimate.separated() && (estimator.isPadded() || !estimator.linear));
        double fall = isOneSided
                ? new OneOutcome(responses).fall(alpha) / estimator.plain.fixedScale()
                : estimator.plain.fallAt(
                        new Wald(alpha, estimator.degreesOfFreedom()).critical(), estimator.dispersion());
        List<Limits> limits = limits(byLikelihood, fall);
        Adequacy adequacy = new Adequacy(results.observations(), responses, predictor, estimator.coordinates());

        List<String> cautions = new ArrayList<>();
        if (isOneSided) {
            OneOutcome outcome = new OneOutcome(responses);
            cautions.add("Only one outcome was seen: " + outcome.seen() + ". Such results give only one-sided limits"
                    + (estimator.linear
                            ? ". "
                            : ", and those only if the curve runs the way that the problem's parameters say. ")
                    + outcome.limit(alpha));
        } else {
            adequacy.warning().ifPresent(cautions::add);
            addDispersionCautions(cautions);
        }
        if (!isOneSided && !estimate.separated()) {
            if (!edgeRows.isEmpty()) {
                cautions.add(boundary(edgeRows, limits));
            } else if (estimator.maximiser().isAtEdge(estimator.plain)) {
                cautions.add(GeneralReviewer.NEAR_EDGE);
            }
            addOpenEnds(limits, cautions);
        }
        return new Review(
                limits,
                byLikelihood,
                !(isOneSided && estimate.separated()),
                !edgeRows.isEmpty(),
                OptionalInt.of(estimator.degreesOfFreedom().orElse(responses.runs - predictor.size())),
                isOneSided ? List.of() : adequacy.tests(),
                cautions);
    }

    /** Linear programs settle the open ends of a linear predictor. Those of a curve are found by following its profiles. */
    private List<Limits> limits(boolean byLikelihood, double fall) {
        List<Limits> known = estimator.linear
                ? GeneralReviewer.limits(estimator, estimate)
                : names.stream().map(name -> Limits.WALD).toList();
        if (estimator.linear && !byLikelihood) {
            return known;
        }
        Profile profile = estimator.profile();
        List<Limits> limits = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            limits.add(
                    byLikelihood ? ends(profile, j, known.get(j), fall) : openEnds(profile, predictor.recipe(j), fall));
        }
        return limits;
    }

    /** A penalised estimate can lie beyond a limit, which is then moved out to it. */
    private Limits ends(Profile profile, int parameter, Limits known, double fall) {
        double[] form = predictor.recipe(parameter);
        double value = estimate.values()[parameter];
        Profile.End lower =
                known.isOpenBelow() ? new Profile.End(Double.NEGATIVE_INFINITY, true) : profile.end(form, -1, fall);
        Profile.End upper =
                known.isOpenAbove() ? new Profile.End(Double.POSITIVE_INFINITY, true) : profile.end(form, 1, fall);
        return new Limits(
                OptionalDouble.of(Math.min(value, lower.limit())),
                OptionalDouble.of(Math.max(value, upper.limit())),
                estimate.separated() && (lower.runsAway() || upper.runsAway()));
    }

    private static Limits openEnds(Profile profile, double[] form, double fall) {
        Limits open = Limits.runningAway(profile.isOpen(form, -1, fall), profile.isOpen(form, 1, fall));
        return new Limits(open.lower(), open.upper(), false);
    }

    private void addOpenEnds(List<Limits> limits, List<String> cautions) {
        List<String> open = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            boolean below = limits.get(j).isOpenBelow();
            boolean above = limits.get(j).isOpenAbove();
            if (below || above) {
                open.add(names.get(j) + (below && above ? " on either side" : below ? " from below" : " from above"));
            }
        }
        if (!open.isEmpty()) {
            cautions.add(
                    "The results do not bound " + String.join(", nor ", open)
                            + ": values however far out fit them nearly as well. Such an end is open, and the standard error understates the doubt. Add runs over a wider range of settings, or make a parameter a constant.");
        }
    }

    private String boundary(List<Integer> rows, List<Limits> limits) {
        List<String> settings = rows.stream()
                .map(row -> Digits.rounded(responses.means[row], 6) + " at "
                        + study.region()
                                .describe(
                                        results.observations().get(row).points().get(0)))
                .distinct()
                .limit(MOST_NAMED + 1)
                .toList();
        List<String> held = IntStream.range(0, names.size())
                .filter(j -> isAtLimit(j, limits.get(j).lower())
                        || isAtLimit(j, limits.get(j).upper()))
                .mapToObj(j -> names.get(j) + " = " + Digits.rounded(estimate.values()[j], 6))
                .toList();
        return "The best fit lies on the boundary of what is possible"
                + (held.isEmpty() ? "" : ", with " + String.join(" and ", held)) + ": the fitted mean is "
                + String.join("; ", settings.subList(0, Math.min(MOST_NAMED, settings.size())))
                + (settings.size() > MOST_NAMED ? "; and at the edge elsewhere too" : "")
                + (held.isEmpty() ? ". At settings further out, the fitted model may give impossible means" : "")
                + ". Standard errors and p-values are rough on a boundary, so go by the intervals.";
    }

    private boolean isAtLimit(int parameter, OptionalDouble limit) {
        return Math.abs(limit.orElseThrow() - estimate.values()[parameter])
                < 1e-4 * estimate.standardErrors()[parameter];
    }

    private void addDispersionCautions(List<String> cautions) {
        if (!responses.family.isQuasi()) {
            return;
        }
        int freedom = estimator.degreesOfFreedom().orElse(0);
        if (responses.hasSingleTrials()) {
            cautions.add(
                    "Every row is one trial, and single trials cannot be overdispersed, so the estimated dispersion means nothing. Put the trials of each batch together in one row, or use a family with no dispersion.");
        } else if (freedom > 0
                && ChiSquaredDistribution.of(freedom).cumulativeProbability(freedom * estimator.dispersion())
                        < TOO_REGULAR) {
            cautions.add(
                    "The estimated dispersion is far below 1, which makes the intervals narrower than those of independent counts. If the responses are counts and nothing evens them out, use a family with no dispersion.");
        }
    }
}
