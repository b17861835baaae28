package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.engine.internal.rules.Replicates;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.rules.Rulebook;
import dev.kiefer.engine.internal.rules.StatedRule;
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

    /** The error, in which {@code manner} follows "cannot hold". */
    InputException error(String manner) {
        Rulebook book = rules.book();
        List<Integer> members = smallest();
        List<StatedRule> stated = members.stream()
                .filter(k -> k < book.rules().size())
                .map(book.rules()::get)
                .toList();
        List<String> names = new ArrayList<>(
                stated.stream().map(rule -> "'" + rule.text() + "'").toList());
        if (stated.size() < members.size()) {
            names.add(book.replicates().key());
        }
        boolean isSized = rules.frame().size().rows().isPresent()
                && (stated.size() < members.size()
                        || !manner.isEmpty()
                        || keeping(members).book().firstCounted().isPresent());
        String size = isSized
                ? " with "
                        + Math.round(rules.frame().units())
                                * rules.frame().space().shape().runsPerUnit() + " runs"
                : "";
        String last = names.remove(names.size() - 1);
        return new InputException(
                InputException.Kind.EMPTY_REGION,
                stated.isEmpty()
                        ? Location.NOWHERE
                        : stated.get(stated.size() - 1).location(),
                names.isEmpty()
                        ? (stated.isEmpty() ? "" : "the rule ") + last + " cannot hold" + manner + size
                                + " in this region"
                        : "the rules " + String.join(", ", names) + " and " + last + " cannot hold together" + manner
                                + size,
                (names.isEmpty() ? "Loosen it, allow more settings" : "Loosen or remove one of them")
                        + (isSized ? ", or change runs." : names.isEmpty() ? ", or remove it." : "."));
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
