package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Term;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.precision.LargerModel;
import dev.kiefer.engine.internal.read.StudyReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a model again with further terms in its formula. */
final class OmittedTerms {
    /** The default terms grow as the square of the factors. Beyond this nobody would read them, and they take seconds. */
    private static final int MOST_COLUMNS = 200;

    private static final String FORMULA = "formula";

    private final StudyReader reader;
    private final Problem problem;
    private final Study study;
    private final Study.Member member;

    OmittedTerms(StudyReader reader, Problem problem, Study study, Study.Member member) {
        this.reader = reader;
        this.problem = problem;
        this.study = study;
        this.member = member;
    }

    /** The model with its {@link SecondOrder} terms. If it has a formula but they cannot be added, a note says so. */
    Optional<LargerModel> secondOrder(List<String> notes) {
        List<SecondOrder.Column> columns = SecondOrder.of(study, member);
        if (columns.isEmpty() || key().isEmpty()) {
            return Optional.empty();
        }
        if (columns.size() > MOST_COLUMNS) {
            notes.add(
                    "The model leaves out " + columns.size()
                            + " interactions and squares, which are too many to check for aliasing. Name those that matter with --omitted.");
            return Optional.empty();
        }
        try {
            Model larger =
                    with(columns.stream().map(SecondOrder.Column::expression).collect(Collectors.joining(" + ")));
            List<Term> added = larger.terms().stream()
                    .filter(term -> term.parameters().stream().allMatch(j -> isNew(larger, j)))
                    .toList();
            Map<String, Integer> omitted = new LinkedHashMap<>();
            for (int t = 0; t < added.size() && added.size() == columns.size(); t++) {
                for (int j : added.get(t).parameters()) {
                    omitted.put(
                            larger.parameters()
                                    .get(j)
                                    .replace(added.get(t).name(), columns.get(t).name()),
                            j);
                }
            }
            return Optional.of(new LargerModel(larger, omitted));
        } catch (InputException refusal) {
            notes.add("Aliasing is not checked, because with its interactions and squares " + refusal.reason()
                    + ". Name the terms that matter with --omitted.");
            return Optional.empty();
        }
    }

    /** The model with the terms that the user names, in its own coding; none if it has no formula, or has them all. */
    Optional<LargerModel> named(String terms) {
        if (key().isEmpty()) {
            return Optional.empty();
        }
        Model larger;
        try {
            larger = with(terms);
        } catch (InputException refusal) {
            throw new InputException(
                    refusal.kind(), Location.NOWHERE, "in the omitted terms, " + refusal.reason(), refusal.remedy());
        }
        Map<String, Integer> omitted = new LinkedHashMap<>();
        for (int j = 0; j < larger.parameters().size(); j++) {
            if (isNew(larger, j)) {
                omitted.put(larger.parameters().get(j), j);
            }
        }
        return omitted.isEmpty() ? Optional.empty() : Optional.of(new LargerModel(larger, omitted));
    }

    private boolean isNew(Model larger, int parameter) {
        return !member.model().parameters().contains(larger.parameters().get(parameter));
    }

    /** The model's key that holds its formula or, if it has several, the first that has a factor in it. */
    private Optional<String> key() {
        Map<String, Node> keys = member.source().entries();
        return Stream.concat(
                        Stream.of(FORMULA).filter(keys::containsKey),
                        keys.entrySet().stream()
                                .filter(entry -> hasTerms(entry.getValue()))
                                .map(Map.Entry::getKey))
                .findFirst();
    }

    private boolean hasTerms(Node node) {
        return node.isList()
                ? node.items().stream().anyMatch(this::hasTerms)
                : node.isScalar()
                        && node.text().contains("~")
                        && study.region().names().stream().anyMatch(node.text()::contains);
    }

    private Model with(String terms) {
        String key = key().orElseThrow();
        Node written = member.source().find(key).orElseThrow();
        Node longer = written.isList()
                ? Node.of(written.items().stream()
                        .map(item -> extended(item, terms))
                        .toList())
                : extended(written, terms);
        Model larger = reader.model(member.source().with(key, longer), problem, study.region());
        if (!larger.parameters().containsAll(member.model().parameters())) {
            throw written.error(
                    "the model's own parameters change or are lost",
                    "Name only terms to add, and none that an interaction of the model contains.");
        }
        return larger;
    }

    private static Node extended(Node formula, String terms) {
        return Node.of(formula.text().strip() + " + " + terms).at(formula.location());
    }
}
