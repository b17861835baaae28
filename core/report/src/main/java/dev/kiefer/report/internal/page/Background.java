package dev.kiefer.report.internal.page;

import dev.kiefer.api.Node;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.text.Numbers;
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
                .paragraph(
                        "The results hold as far as these do. If the parameters are doubtful, give ranges for them instead of single values.")
                .table(
                        List.of("factor", "allowed values"),
                        study.region().factors().stream()
                                .map(factor -> List.of(factor.name(), values(factor)))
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
            study.source().find(key).ifPresent(node -> facts.put(key, inWords(node)));
        }
        if (!study.existing().isEmpty()) {
            facts.put(
                    "already made",
                    Prose.count(study.existing().size(), study.unit().name()));
        }
        facts.put(
                "criterion",
                study.source().find("criterion").map(Node::toString).orElse(study.criterionName()));
        if (study.models().stream().anyMatch(member -> !member.prior().isFixed())) {
            facts.put("uncertainty", study.uncertaintyName());
        }
        report.facts(facts);
        for (int k = 0; k < study.models().size(); k++) {
            Study.Member member = study.models().get(k);
            Map<String, String> model = new LinkedHashMap<>();
            if (study.models().size() > 1) {
                model.put("model " + (k + 1), "weight " + Numbers.significant(member.weight(), 4));
            }
            model.putAll(member.model().description());
            report.facts(model);
            if (member.hasParameters()) {
                parameters(report, member);
            }
        }
    }

    /** Adds the command, the problem, the seed and the versions. The command may be empty. */
    static void repetition(Page report, Study study, String command, long seed) {
        report.heading("How to repeat this")
                .paragraph(
                        "The same problem, files and seed give the same result on any number of threads, unless a time limit cuts the search short.");
        if (!command.isEmpty()) {
            report.code(command);
        }
        report.paragraph("The problem, as it was solved:").code(ProblemYaml.of(study.source()));
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("seed", Long.toString(seed));
        facts.put("Kiefer", Kiefer.version());
        facts.putAll(new TreeMap<>(study.plugins()));
        report.facts(facts);
    }

    private static void parameters(Page report, Study.Member member) {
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

    private static String inWords(Node node) {
        if (node.isMap()) {
            return node.entries().entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + entry.getValue())
                    .collect(Collectors.joining(", "));
        }
        return node.isList()
                ? node.items().stream().map(Node::toString).collect(Collectors.joining("; "))
                : node.text();
    }
}
