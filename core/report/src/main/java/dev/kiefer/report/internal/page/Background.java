package dev.kiefer.report.internal.page;

import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.Numbers;
import dev.kiefer.report.internal.text.ParameterRanges;
import dev.kiefer.report.internal.text.Prose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sections that end every report: what was assumed, and how to repeat the result. */
final class Background {
    private static final int MOST_LEVELS_LISTED = 8;

    private Background() {}

    /** Adds the factors, constraints, models, parameters and criterion. */
    static void assumptions(Page report, Study study) {
        report.heading("Assumptions")
                .paragraph("The results hold as far as these assumptions do.")
                .table(
                        List.of("factor", "allowed values"),
                        study.region().factors().stream()
                                .map(factor -> List.of(study.label(factor), values(factor)))
                                .toList());
        Map<String, String> facts = new LinkedHashMap<>();
        for (String key : List.of(
                "constraints",
                "candidates",
                "cross",
                "constants",
                "rules",
                "include",
                "balance",
                "max-replicates",
                "run-order",
                "versions",
                "prior-information")) {
            study.source().find(key).ifPresent(node -> facts.put(key.replace('-', ' '), ProblemWords.of(node)));
        }
        if (!study.existing().isEmpty()) {
            facts.put(
                    "already made",
                    Prose.count(study.existing().size(), study.unit().name()));
        }
        facts.put(
                "criterion",
                study.source().find("criterion").map(ProblemWords::of).orElse(study.criterionName()));
        if (study.models().stream().anyMatch(member -> !member.prior().isFixed())) {
            facts.put("uncertainty", study.uncertaintyName());
        }
        report.facts(facts);
        for (Study.Member member : study.models()) {
            report.subheading(
                    study.models().size() == 1
                            ? "The model"
                            : "The model: " + member.name() + ", with weight "
                                    + Numbers.significant(member.weight(), 3));
            Map<String, String> model = new LinkedHashMap<>();
            member.model().description().forEach((key, words) -> model.put(key.replace('-', ' '), words));
            report.facts(model);
            if (member.hasParameters()) {
                parameters(report, study, member);
            }
        }
    }

    /** Ends the page with the command, the problem, the seed and the versions, in a closed section. The command may be empty. */
    static void repetition(Page report, Study study, String command, long seed) {
        repetition(report, study, command, seed, Map.of());
    }

    /** The same, with further technical facts. */
    static void repetition(Page report, Study study, String command, long seed, Map<String, String> further) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("seed", Long.toString(seed));
        facts.putAll(new TreeMap<>(further));
        facts.put("Kiefer", Kiefer.version());
        facts.putAll(new TreeMap<>(study.plugins()));
        report.closed("How to repeat this", section -> {
            section.paragraph(
                    "The same problem, files and seed give the same result on any number of threads, unless a time limit cuts the search short.");
            if (!command.isEmpty()) {
                section.code(command);
            }
            section.paragraph("The problem:")
                    .code(ProblemYaml.of(study.source()))
                    .facts(facts);
        });
    }

    private static void parameters(Page report, Study study, Study.Member member) {
        Prior prior = member.prior();
        List<String> names = member.model().parameters();
        double[] mean = prior.mean();
        if (prior.isFixed()) {
            report.table(
                    List.of("parameter", "assumed value"),
                    IntStream.range(0, mean.length)
                            .mapToObj(j -> List.of(names.get(j), Numbers.significant(mean[j], 6)))
                            .toList());
            return;
        }
        if (!study.uncertainty().averages()) {
            ParameterRanges ranges = ParameterRanges.of(prior);
            report.table(
                    List.of("parameter", "lowest value", "highest value"),
                    IntStream.range(0, mean.length)
                            .mapToObj(j -> List.of(
                                    names.get(j),
                                    Numbers.significant(ranges.lowest(j), 4),
                                    Numbers.significant(ranges.highest(j), 4)))
                            .toList());
            return;
        }
        double[][] covariance = prior.covariance();
        report.table(
                List.of("parameter", "prior mean", "prior standard deviation"),
                IntStream.range(0, mean.length)
                        .mapToObj(j -> List.of(
                                names.get(j),
                                Numbers.significant(mean[j], 4),
                                Numbers.significant(Math.sqrt(covariance[j][j]), 4)))
                        .toList());
    }

    private static String values(Factor factor) {
        if (factor.isCategorical()) {
            return String.join(", ", factor.categories());
        }
        String span = ("from " + factor.describe(factor.lower()) + " to " + factor.describe(factor.upper()))
                .replace("Infinity", "∞");
        if (factor.isContinuous() || factor.levelCount() > MOST_LEVELS_LISTED) {
            return (factor.isContinuous() ? "anything " : factor.levelCount() + " levels ") + span;
        }
        return IntStream.range(0, factor.levelCount())
                .mapToObj(i -> factor.describe(factor.level(i)))
                .collect(Collectors.joining(", "));
    }
}
