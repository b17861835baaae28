package dev.kiefer.api.model;

import java.util.List;

/**
 * A whole term of a model, such as {@code strain} or {@code strain:dose}, which may have several parameters.
 *
 * @param parameters the indices of its parameters
 * @param variables what is multiplied in it, such as {@code strain} and {@code log(dose)}
 * @param factors the names of the factors on which it depends
 */
public record Term(String name, List<Integer> parameters, List<String> variables, List<String> factors) {

    public Term {
        parameters = List.copyOf(parameters);
        variables = List.copyOf(variables);
        factors = List.copyOf(factors);
    }

    /** Whether this is an interaction of the other with something more. As in R, {@code I(x^2)} does not contain {@code x}. */
    public boolean contains(Term other) {
        return variables.size() > other.variables.size() && variables.containsAll(other.variables);
    }

    /** This term in a model that has some parameters before those of its formula. */
    public Term after(int count) {
        return new Term(name, parameters.stream().map(j -> j + count).toList(), variables, factors);
    }
}
