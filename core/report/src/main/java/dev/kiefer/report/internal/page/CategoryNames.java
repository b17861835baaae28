package dev.kiefer.report.internal.page;

import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Study;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parts the names that R's convention runs together. The parameter "vehicleelectric" belongs to one category of a factor, and a page
 * calls it "vehicle [electric]".
 */
final class CategoryNames {
    /** A shorter name in plain letters, such as "at", may as well be a word of the sentence. */
    private static final Pattern WORD = Pattern.compile("[A-Za-z][a-z]{0,2}");

    private final Map<String, String> parted = new HashMap<>();
    private final Pattern joined;

    CategoryNames(Study study) {
        String parameters = study.models().stream()
                .flatMap(member -> member.model().parameters().stream())
                .collect(Collectors.joining("\n"));
        for (Factor factor : study.region().factors()) {
            for (String category : factor.isCategorical() ? factor.categories() : List.<String>of()) {
                Stream.of(factor.name() + category, "`" + factor.name() + "`" + category)
                        .filter(name -> parameters.contains(name)
                                && !study.region().names().contains(name)
                                && !WORD.matcher(name).matches())
                        .forEach(name -> parted.put(name, factor.name() + " [" + category + "]"));
            }
        }
        joined = Pattern.compile(parted.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\p{L}\\d_])(?:", ")(?![\\p{L}\\d_])")));
    }

    String in(String text) {
        return parted.isEmpty()
                ? text
                : joined.matcher(text)
                        .replaceAll(name -> Matcher.quoteReplacement(parted.getOrDefault(name.group(), name.group())));
    }

    List<String> in(List<String> cells) {
        return cells.stream().map(this::in).toList();
    }
}
