package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.engine.internal.rules.Replicates;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.rules.Rulebook;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names a smallest set of rules that cannot hold together.
 *
 * @param rules rules that are known to clash
 * @param canHold the test that they failed
 */
record Clash(RuleSet rules, Predicate<RuleSet> canHold) {
    /** Beyond this many tests, a set from which no rule can be dropped is taken for a smallest one. */
    private static final int MOST_TESTS = 300;

    /** The designs among which none obeys the rules. */
    enum Among {
        WEIGHTS,
        ANY_NUMBER_OF_RUNS,
        WHOLE_RUNS,
        /** Those on a sample of the settings, so that the clash is not proved. */
        SOME_WHOLE_RUNS
    }

    InputException error(Among among) {
        Rulebook book = keeping(smallest()).book();
        List<String> names = new ArrayList<>(
                book.rules().stream().map(rule -> "'" + rule.text() + "'").toList());
        if (book.replicates().isLimited()) {
            names.add(book.replicates().key());
        }
        boolean isAlone = names.size() == 1;
        String last = names.remove(names.size() - 1);
        String subject = isAlone
                ? (book.rules().isEmpty() ? "" : "the rule ") + last
                : "the rules " + String.join(", ", names) + " and " + last;
        String size = size(among, book);
        String holding = " hold" + (isAlone ? " in this region" : " together") + size;
        return new InputException(
                InputException.Kind.EMPTY_REGION,
                book.rules().isEmpty()
                        ? Location.NOWHERE
                        : book.rules().get(book.rules().size() - 1).location(),
                among == Among.SOME_WHOLE_RUNS
                        ? "no way was found to make " + subject + holding
                        : subject + " cannot" + holding,
                (isAlone ? "Loosen it, or allow more settings." : "Loosen or remove one of them.")
                        + (size.isEmpty() || among == Among.ANY_NUMBER_OF_RUNS
                                ? ""
                                : " Another number of runs may do too."));
    }

    /** The number of runs, where it plays a part in the clash. */
    private String size(Among among, Rulebook clashing) {
        int runs = rules.frame().size().rows().isPresent()
                ? rules.frame().space().shape().runsIn((int)
                        Math.round(rules.frame().units()))
                : 0;
        return switch (among) {
            case ANY_NUMBER_OF_RUNS -> " with any number of runs";
            case WHOLE_RUNS, SOME_WHOLE_RUNS -> " with " + runs + " whole runs";
            case WEIGHTS ->
                rules.frame().size().rows().isPresent()
                                && (clashing.replicates().isLimited()
                                        || clashing.firstCounted().isPresent())
                        ? " with " + runs + " runs"
                        : "";
        };
    }

    /** The indices of the rules that clash. The limit on replicates comes after the last rule. */
    private List<Integer> smallest() {
        List<Integer> all = IntStream.range(
                        0,
                        rules.book().rules().size() + (rules.book().replicates().isLimited() ? 1 : 0))
                .boxed()
                .toList();
        List<Integer> needed = new ArrayList<>(all);
        for (Integer member : all) {
            List<Integer> rest =
                    needed.stream().filter(other -> !other.equals(member)).toList();
            if (!rest.isEmpty() && !canHold.test(keeping(rest))) {
                needed.remove(member);
            }
        }
        // No rule can be dropped from those, but a different and smaller set may clash too.
        return IntStream.range(1, needed.size())
                .boxed()
                .flatMap(size -> subsets(all, size))
                .limit(MOST_TESTS)
                .filter(some -> !canHold.test(keeping(some)))
                .findFirst()
                .orElse(needed);
    }

    private static Stream<List<Integer>> subsets(List<Integer> members, int size) {
        if (size == 0) {
            return Stream.of(List.of());
        }
        return IntStream.range(0, members.size())
                .boxed()
                .flatMap(last -> subsets(members.subList(0, last), size - 1)
                        .limit(MOST_TESTS)
                        .map(others -> Stream.concat(others.stream(), Stream.of(members.get(last)))
                                .toList()));
    }

    private RuleSet keeping(List<Integer> members) {
        Rulebook book = rules.book();
        int count = book.rules().size();
        return new RuleSet(
                new Rulebook(
                        members.stream()
                                .filter(k -> k < count)
                                .map(book.rules()::get)
                                .toList(),
                        members.contains(count) ? book.replicates() : Replicates.UNLIMITED,
                        book.hasFreeRuns(),
                        book.sheet()),
                rules.frame());
    }
}
