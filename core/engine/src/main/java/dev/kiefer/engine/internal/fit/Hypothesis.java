package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Term;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.Question;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * That some of a model's parameters are all zero.
 *
 * @param tested the indices of those parameters; none for the overall effect of a curve, which is set against one mean
 * @param absent those that are left out of both the models that are compared
 */
public record Hypothesis(String name, List<Integer> tested, List<Integer> absent, boolean isOverall) {

    /** That each whole term has no effect, with the terms that contain it left out: the tests of type II. */
    public static List<Hypothesis> terms(Model model) {
        List<Term> terms = model.terms();
        return terms.stream()
                .map(term -> new Hypothesis(
                        term.name(), term.parameters(), parameters(terms, other -> other.contains(term)), false))
                .toList();
    }

    /** That no factor has any effect, if the model can say so. */
    public static Optional<Hypothesis> overall(Model model) {
        List<Integer> all = parameters(model.terms(), term -> true);
        // With no intercept left, a model without its terms would claim more than that, unless it is one of choices.
        boolean keepsLevel = hasIntercept(model) || model.unit().isChoiceSet();
        boolean exists = (model instanceof Univariate one && !(model instanceof Fittable))
                ? (!all.isEmpty() || !one.isLinear())
                : (!all.isEmpty() && keepsLevel);
        return exists ? Optional.of(new Hypothesis(Question.OVERALL, all, List.of(), true)) : Optional.empty();
    }

    /** That a factor has no effect through any term, if some term has it. */
    public static Optional<Hypothesis> factor(Model model, String name) {
        return Optional.of(parameters(model.terms(), term -> term.factors().contains(name)))
                .filter(tested -> !tested.isEmpty())
                .map(tested -> new Hypothesis(name, tested, List.of(), false));
    }

    /** Whether some parameter is in no term, and so is left when they all go. */
    static boolean hasIntercept(Model model) {
        return parameters(model.terms(), term -> true).size()
                < model.parameters().size();
    }

    private static List<Integer> parameters(List<Term> terms, Predicate<Term> chosen) {
        return terms.stream()
                .filter(chosen)
                .flatMap(term -> term.parameters().stream())
                .sorted()
                .toList();
    }
}
