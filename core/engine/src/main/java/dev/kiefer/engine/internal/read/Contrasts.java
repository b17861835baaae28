package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognises coefficients that were estimated with another baseline or other contrasts. Renaming them would give a wrong model,
 * since every coefficient of the factor, the intercept and the interactions then mean something else.
 */
final class Contrasts {
    private Contrasts() {}

    /** Refuses names that are no parameters of the model, if other contrasts explain them. */
    static void refuseOthers(Node written, List<String> parameters, List<Factor> factors) {
        Set<String> own = pieces(parameters);
        Set<String> given = pieces(written.entries().keySet());
        List<String> faults = new ArrayList<>();
        List<String> remedies = new ArrayList<>();
        for (Factor factor : factors) {
            if (!factor.isCategorical() || !hasColumns(factor, own)) {
                continue;
            }
            List<String> absent = factor.categories().stream()
                    .filter(category -> !given.contains(column(factor, category)))
                    .toList();
            String baseline = factor.categories().get(0);
            String last = factor.categories().get(factor.levelCount() - 1);
            if (!own.contains(column(factor, last))) {
                requireEffects(written, factor, given.contains(column(factor, last)) || isNumbered(factor, given, own));
            } else if (!own.contains(column(factor, baseline)) && !absent.contains(baseline)) {
                if (absent.size() != 1) {
                    throw written.error(
                            "there is no parameter " + factor.name() + baseline + ", because " + baseline
                                    + " is the baseline of " + factor.name(),
                            "Give the other categories as differences from it, or list another category first. The parameters are "
                                    + String.join(", ", parameters) + ".");
                }
                faults.add(absent.get(0) + " as the baseline of " + factor.name() + " (here it is " + baseline + ")");
                remedies.add(factor.name() + ": {categories: " + startingWith(absent.get(0), factor) + "}");
            } else if (absent.size() == factor.levelCount() && isNumbered(factor, given, own)) {
                throw written.error(
                        "the coefficients of " + factor.name()
                                + " are for polynomial, sum or Helmert contrasts, but here each category is compared with the first",
                        "Fit again in R with contrasts = list(" + factor.name()
                                + " = \"contr.treatment\"), and paste those coefficients.");
            }
        }
        if (!faults.isEmpty()) {
            throw written.error(
                    "these coefficients are for another baseline: R, which sorts categories, took "
                            + String.join(" and ", faults),
                    "Do not rename them. List R's baseline first, as in " + String.join(" and ", remedies)
                            + ", and they will match as they are.");
        }
    }

    private static void requireEffects(Node written, Factor factor, boolean hasOtherNames) {
        List<String> names = factor.categories().stream()
                .map(category -> factor.name() + category)
                .toList();
        if (hasOtherNames) {
            throw written.error(
                    "under effects coding the parameters of " + factor.name() + " are "
                            + String.join(", ", names.subList(0, names.size() - 1)) + ", and "
                            + names.get(names.size() - 1) + " is minus their sum",
                    "Give each as its difference from the mean of all categories, under those names. If yours are differences from a baseline, remove the effects coding.");
        }
    }

    /** Whether some parameter belongs to a category. */
    static boolean areAmong(List<String> parameters, List<Factor> factors) {
        Set<String> own = pieces(parameters);
        return own.stream().anyMatch(piece -> piece.matches("(as\\.)?factor\\(.*"))
                || factors.stream().anyMatch(factor -> hasColumns(factor, own));
    }

    private static boolean hasColumns(Factor factor, Set<String> pieces) {
        return factor.categories().stream().anyMatch(category -> pieces.contains(column(factor, category)));
    }

    private static boolean isNumbered(Factor factor, Set<String> given, Set<String> own) {
        return Stream.of(".L", "1")
                .map(suffix -> column(factor, suffix))
                .anyMatch(name -> given.contains(name) && !own.contains(name));
    }

    private static String startingWith(String baseline, Factor factor) {
        return Stream.concat(Stream.of(baseline), factor.categories().stream())
                .distinct()
                .map(category ->
                        category.matches("[\\p{L}\\d_. ]+") ? category : "'" + category.replace("'", "''") + "'")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String column(Factor factor, String category) {
        return String.join(":", ParameterNodes.parts(factor.name() + category));
    }

    /** The main effects that the names are made of, with factor(strain)A as strainA. */
    private static Set<String> pieces(Collection<String> names) {
        Set<String> pieces = new HashSet<>();
        for (String name : names) {
            for (String part : ParameterNodes.parts(name)) {
                pieces.add(part);
                pieces.add(part.replaceFirst("^(?:as\\.)?factor\\(([^)]*)\\)", "$1"));
            }
        }
        return pieces;
    }
}
