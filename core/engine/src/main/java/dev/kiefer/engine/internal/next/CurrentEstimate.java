package dev.kiefer.engine.internal.next;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.fit.Fit;
import dev.kiefer.engine.internal.fit.Fitting;
import dev.kiefer.engine.internal.fit.Results;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.result.CoefficientRecord;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is believed about one model's parameters, given the results so far.
 *
 * @param member the model, with that belief as its prior
 * @param dispersionRatio the estimated dispersion over the one that the model's information uses
 * @param runs those that a search has chosen, in place of an optimal design
 */
record CurrentEstimate(
        Study.Member member,
        NextResult.Source source,
        List<Coefficient> coefficients,
        Optional<NextResult.Draws> draws,
        double dispersionRatio,
        List<String> notes,
        Optional<Design> runs) {

    static CurrentEstimate unfitted(Study.Member member, NextResult.Source source, List<String> notes) {
        return new CurrentEstimate(member, source, List.of(), Optional.empty(), 1, notes, Optional.empty());
    }

    /** The model counts as having no parameters, so that the result predicts nothing from a guess that is in doubt. */
    static CurrentEstimate searching(Study.Member member, OutcomeSearch.Step step) {
        return new CurrentEstimate(
                new MemberRecord(
                        member.source(),
                        member.name(),
                        member.model(),
                        Prior.fixed(member.prior().mean()),
                        false,
                        member.criterion(),
                        member.weight(),
                        member.targets()),
                NextResult.Source.SEARCH,
                List.of(),
                Optional.empty(),
                1,
                List.of(step.reason()),
                Optional.of(step.design()));
    }

    /** This estimate with every interval open, as it must be while one outcome is all that has been seen. */
    CurrentEstimate withoutPrecision() {
        List<Coefficient> open = coefficients.stream()
                .<Coefficient>map(each -> new CoefficientRecord(
                        each.name(),
                        each.estimate(),
                        Double.POSITIVE_INFINITY,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY))
                .toList();
        return new CurrentEstimate(member, source, open, draws, dispersionRatio, notes, runs);
    }

    /** This estimate, with a note before its own. */
    CurrentEstimate after(String note) {
        return new CurrentEstimate(
                member,
                source,
                coefficients,
                draws,
                dispersionRatio,
                Stream.concat(Stream.of(note), notes.stream()).toList(),
                runs);
    }

    static CurrentEstimate fitted(
            WorkingStudy study, Results results, Analysis analysis, Formulator formulator, Workers workers) {
        Study.Member member = results.member();
        Fit fit;
        try {
            fit = new Fit(study, results);
        } catch (InputException refusal) {
            return unfitted(results, refusal);
        }
        FitResult result = fit.estimates(analysis.alpha());
        List<String> notes = new ArrayList<>(result.warnings());
        if (result.separation() && member.prior().isFixed()) {
            notes.add(
                    "The results are separated so far, and Firth's estimates are rough. A prior would be a safer guide.");
        }
        Study.Member estimated = fit.forDesign(notes);
        return new CurrentEstimate(
                new Shrinkage(study, results, formulator, workers).usable(estimated, notes),
                result.separation() ? NextResult.Source.FIRTH : NextResult.Source.ESTIMATE,
                result.coefficients(),
                Optional.empty(),
                dispersionRatio(result, member),
                notes,
                Optional.empty());
    }

    /** The problem's own values, if the results are too few to be fitted. */
    private static CurrentEstimate unfitted(Results results, InputException refusal) {
        Study.Member member = results.member();
        if (refusal.kind() != InputException.Kind.INESTIMABLE) {
            throw refusal;
        }
        if (!member.hasParameters()
                && (member.model().placeholder().isEmpty() || member.criterion().needsParameters())) {
            throw new InputException(
                    refusal.kind(),
                    refusal.location(),
                    refusal.reason() + ", and the problem has no parameters to go on instead",
                    "Give the model parameters, guesses or a prior, to be used until the results can be fitted.");
        }
        return unfitted(
                member,
                NextResult.Source.GUESS,
                results.runs() == 0
                        ? List.of()
                        : List.of("The problem's own values are used for now: " + refusal.reason() + "."));
    }

    private static double dispersionRatio(FitResult fit, Study.Member member) {
        Double estimated = fit.nuisance().get(FitResult.DISPERSION);
        return estimated == null
                ? 1
                : estimated / Fitting.of(member).statedDispersion().orElse(estimated);
    }

    /** Empty if the results are in conflict with the prior. */
    static Optional<CurrentEstimate> posterior(
            WorkingStudy study, Results results, Conflict conflict, Analysis analysis, Workers workers) {
        boolean isCostly =
                results.member().criterion().isCostly() || !study.uncertainty().averages();
        int kept = analysis.draws().orElse(isCostly ? 16 : 256);
        int count = Math.max(kept, !results.fitting().isQuick() || results.runs() > 1000 ? 512 : 2048);
        return Posterior.of(results, count, conflict, workers)
                .map(posterior -> of(results.member(), posterior, kept, analysis, workers));
    }

    private static CurrentEstimate of(
            Study.Member member, Posterior posterior, int kept, Analysis analysis, Workers workers) {
        List<String> notes = new ArrayList<>();
        if (posterior.strainsPrior()) {
            notes.add(
                    "The results lie at the very edge of the prior, which is holding the estimates back. Widen it, or compare with a plain fit.");
        }
        if (posterior.refreshes() > 0 && member.prior().points().isPresent()) {
            notes.add(
                    "Too few of the prior's draws agree with the results, so they were smoothed into new ones. The posterior is approximate.");
        }
        List<Coefficient> coefficients = posterior.coefficients(member.model().parameters(), analysis.alpha());
        double[][] covariance = member.prior().covariance();
        List<String> fixed = IntStream.range(0, coefficients.size())
                .filter(j -> covariance[j][j] == 0)
                .mapToObj(member.model().parameters()::get)
                .toList();
        if (!fixed.isEmpty()) {
            notes.add(
                    "The prior has one value for " + String.join(", ", fixed)
                            + ", which the results therefore cannot change. To learn a parameter, give it a prior with some spread.");
        }
        return new CurrentEstimate(
                MemberRecord.of(member)
                        .withPrior(new UpdatedPrior(Prior.of(posterior.thinned(kept, workers)), member.prior())),
                NextResult.Source.POSTERIOR,
                coefficients,
                Optional.of(posterior.draws()),
                1,
                notes,
                Optional.empty());
    }
}
