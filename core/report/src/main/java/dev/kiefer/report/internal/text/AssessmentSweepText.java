package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.AssessmentSweep;
import dev.kiefer.engine.Precision;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Assessments at several values of a constant, in words. */
public final class AssessmentSweepText {
    private final AssessmentSweep sweep;
    private final Assessment first;
    private final Study study;

    public AssessmentSweepText(AssessmentSweep sweep) {
        this.sweep = sweep;
        first = sweep.steps().get(0).result();
        study = first.study();
    }

    public Summary summary() {
        List<String> opening = new ArrayList<>();
        IntStream.range(0, first.designs().size()).forEach(design -> opening.addAll(findings(design)));
        if (opening.isEmpty()) {
            opening.add("At each value of " + sweep.constant() + ", " + AssessmentText.name(first, first.design())
                    + " has no other design to be compared with.");
        }
        if (sweep.stoppedEarly()) {
            opening.add(
                    "The work was stopped early, so later values may be missing, and any design that was searched for is only the best found so far.");
        }
        List<String> closing = new ArrayList<>();
        drawn().ifPresent(result -> closing.add("The lowest, median and highest are those of the efficiency against "
                + AssessmentText.yardstick(result) + ", over "
                + SpreadText.draws(study, result.distribution().orElseThrow()) + "."));
        PrecisionText.assumptions(study, targets(first.design())).ifPresent(closing::add);
        List<List<String>> rows = sweep.steps().stream()
                .flatMap(step -> step.result().designs().stream().map(scored -> row(step, scored)))
                .toList();
        return new Summary(opening, columns(), rows, closing);
    }

    /** The first assessment that has draws. A constant may make a prior a single point at some of its values. */
    public Optional<Assessment> drawn() {
        return sweep.steps().stream()
                .map(AssessmentSweep.Step::result)
                .filter(result -> result.distribution().isPresent())
                .findFirst();
    }

    /** Whether any design is measured against another. */
    public boolean hasRival() {
        return first.compared().size() > 1;
    }

    private List<String> findings(int design) {
        List<String> sentences = new ArrayList<>();
        Assessment.Scored scored = first.designs().get(design);
        String subject = AssessmentText.name(first, scored);
        if (!scored.equals(first.rival())) {
            sentences.add(
                    "Against " + AssessmentText.name(first, first.rival()) + ", " + subject + " has an efficiency of "
                            + span(
                                    sweep.steps(),
                                    step -> step.result().designs().get(design).efficiency()) + ".");
        }
        List<AssessmentSweep.Step> steps = sweep.steps().stream()
                .filter(step -> AssessmentText.isWorthShowing(
                        step.result(), step.result().designs().get(design)))
                .toList();
        if (!steps.isEmpty()) {
            sentences.add("Against " + AssessmentText.yardstick(steps.get(0).result()) + ", " + subject
                    + " has a median efficiency of "
                    + span(
                            steps,
                            step -> step.result()
                                    .designs()
                                    .get(design)
                                    .distribution()
                                    .orElseThrow()
                                    .median()) + ".");
        }
        return sentences;
    }

    /** Such as "93.0% at alpha = 2, falling to 75.1% at alpha = 20". */
    private String span(List<AssessmentSweep.Step> steps, ToDoubleFunction<AssessmentSweep.Step> efficiency) {
        AssessmentSweep.Step best =
                steps.stream().max(Comparator.comparingDouble(efficiency)).orElseThrow();
        AssessmentSweep.Step worst =
                steps.stream().min(Comparator.comparingDouble(efficiency)).orElseThrow();
        String most = SpreadText.percent(efficiency.applyAsDouble(best));
        String least = SpreadText.percent(efficiency.applyAsDouble(worst));
        return most.equals(least)
                ? most + " at " + (steps.size() == 1 ? setting(best) : "every value of " + sweep.constant())
                : most + " at " + setting(best) + ", falling to " + least + " at " + setting(worst);
    }

    /** Such as "alpha = 2". */
    public String setting(AssessmentSweep.Step step) {
        return sweep.constant() + " = " + Numbers.significant(step.at(), 6);
    }

    private List<String> columns() {
        List<String> columns = new ArrayList<>(List.of(sweep.constant()));
        if (first.designs().size() > 1) {
            columns.add("design");
        }
        if (hasRival() || drawn().isEmpty()) {
            columns.add(hasRival() ? "efficiency" : CriterionText.measure(study));
        }
        if (drawn().isPresent()) {
            columns.addAll(List.of("lowest", "median", "highest"));
        }
        targets(first.design()).forEach(target -> columns.add(PrecisionText.heading(target)));
        return columns;
    }

    private List<String> row(AssessmentSweep.Step step, Assessment.Scored scored) {
        List<String> row = new ArrayList<>(List.of(Numbers.significant(step.at(), 6)));
        if (first.designs().size() > 1) {
            row.add(AssessmentText.label(step.result(), scored));
        }
        if (hasRival() || drawn().isEmpty()) {
            row.add(hasRival() ? SpreadText.percent(scored.efficiency()) : Numbers.significant(scored.value(), 4));
        }
        if (drawn().isPresent()) {
            List.of(0.0, 0.5, 1.0)
                    .forEach(share -> row.add(scored.distribution()
                            .map(spread -> SpreadText.percent(spread.quantile(share)))
                            .orElse("-")));
        }
        targets(scored).forEach(target -> row.add(PrecisionText.plusMinus(target.margin())));
        return row;
    }

    /** Those of the first model. */
    private List<Precision> targets(Assessment.Scored scored) {
        return PrecisionText.shown(study, scored.targets())
                .subList(0, study.first().targets().size());
    }
}
