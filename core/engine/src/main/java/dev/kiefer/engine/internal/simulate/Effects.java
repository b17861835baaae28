package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Workers;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.SimulationResult.Kind;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that can be tested in one model, and what a question's names mean there. */
final class Effects {
    private static final String INTERCEPT = "(Intercept)";

    /** The order in which a name is looked for. */
    private static final List<Kind> PRECEDENCE =
            List.of(Kind.PARAMETER, Kind.TERM, Kind.TARGET, Kind.FACTOR, Kind.OVERALL);

    private final WorkingStudy study;
    private final Study.Member member;
    private final Question question;

    /** With the tests that the problem gives them, whatever the question says. */
    private final List<Effect> plain = new ArrayList<>();

    Effects(WorkingStudy study, Study.Member member, Question question) {
        this.study = study;
        this.member = member;
        this.question = question;
        List<String> parameters = member.model().parameters();
        for (int j = 0; j < parameters.size(); j++) {
            plain.add(new ParameterEffect(parameters.get(j), j, OptionalDouble.empty(), Alternative.TWO_SIDED));
        }
        member.targets().forEach(target -> plain.add(new TargetEffect(target)));
        plain.addAll(JointEffect.all(study, member.model()));
    }

    /** What a name stands for: one effect, several for {@code all}, or none if this model has no such thing. */
    List<Effect> named(String name) {
        Optional<Effect> found = find(Kind.PARAMETER, name).or(() -> onlyColumn(name));
        for (Kind kind : PRECEDENCE) {
            found = found.or(() -> find(kind, name));
        }
        for (Kind kind : PRECEDENCE) {
            if (name.startsWith(prefix(kind))) {
                found = found.or(() -> find(kind, name.substring(prefix(kind).length())));
            }
        }
        if (found.isEmpty() && name.equals(Question.ALL)) {
            return of(Kind.TERM).isEmpty() ? slopes() : of(Kind.TERM);
        }
        return found.stream().toList();
    }

    /** The names to suggest. */
    Stream<String> names() {
        return Stream.concat(plain.stream().map(Effect::name), Stream.of(Question.ALL))
                .distinct();
    }

    /**
     * What a size is for if the question does not say. An only target is what the problem's author cares about, but it gives way to
     * an only slope or term if it just comes from the criterion, or has nothing but zero to be tested against. A dose is never tested
     * against zero unasked.
     */
    String usual() {
        Optional<NamedTarget> only = member.targets().stream()
                .findFirst()
                .filter(first -> member.targets().size() == 1);
        boolean isWidth = question.width().isPresent();
        boolean hasNull = question.against().isPresent()
                || question.alternative().isPresent()
                || only.filter(target -> target.against().isPresent() || target.alternative() != Alternative.TWO_SIDED)
                        .isPresent();
        boolean leads = isWidth || (hasNull && study.source().find("targets").isPresent());
        boolean serves =
                hasNull || only.flatMap(target -> target.target().factor()).isEmpty();
        List<Effect> none = List.of();
        return Stream.of(leads ? of(Kind.TARGET) : none, slopes(), of(Kind.TERM), serves ? of(Kind.TARGET) : none)
                .filter(choices -> choices.size() == 1)
                .map(choices -> prefix(choices.get(0).kind()) + choices.get(0).name())
                .findFirst()
                .orElseThrow(this::unnamed);
    }

    private InputException unnamed() {
        String choices = "--term with one of " + names().collect(Collectors.joining(", ")) + ".";
        return new InputException(
                InputException.Kind.INVALID,
                new Location("--term", 0),
                "the term to test is not named",
                member.targets().size() == 1
                        ? "For " + member.targets().get(0).name()
                                + ", give the --width that its interval may have, or a --null value to test it against. "
                                + "Or add " + choices
                        : "Add " + choices);
    }

    /** The question's direction and null value are for what it names, or for every number if it names nothing. */
    Scenario scenario(List<String> names, Workers workers) {
        List<Effect> named =
                names.stream().flatMap(name -> named(name).stream()).distinct().toList();
        Map<Effect, Effect> tested = new LinkedHashMap<>();
        for (Effect effect : plain) {
            if (named.contains(effect) || (names.isEmpty() && effect instanceof Estimand)) {
                tested.put(effect, asAsked(effect));
            } else if (effect.kind() != Kind.FACTOR) {
                tested.put(effect, effect);
            }
        }
        return Scenario.of(
                study,
                member,
                List.copyOf(tested.values()),
                named.stream()
                        .map(effect -> tested.getOrDefault(effect, effect))
                        .toList(),
                workers);
    }

    private Effect asAsked(Effect effect) {
        if (effect instanceof Estimand estimand) {
            NamedTarget own = estimand.number;
            return estimand.tested(
                    question.against().isPresent() ? question.against() : own.against(),
                    question.alternative().orElse(own.alternative()));
        }
        if (question.against().orElse(0) != 0
                || question.alternative().orElse(Alternative.TWO_SIDED) != Alternative.TWO_SIDED
                || question.width().isPresent()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "the test of " + effect.name() + " is for any effect at all, so it has no "
                            + (question.width().isPresent() ? "interval" : "direction and no null value but zero"),
                    "Name a parameter or a target, which is one number: "
                            + plain.stream()
                                    .filter(Estimand.class::isInstance)
                                    .map(Effect::name)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return effect;
    }

    /** The parameter of a factor with two categories. */
    private Optional<Effect> onlyColumn(String name) {
        List<Effect> columns = study.region().factors().stream()
                .filter(factor -> factor.name().equals(name))
                .flatMap(factor -> factor.categories().stream())
                .flatMap(category -> find(Kind.PARAMETER, name + category).stream())
                .toList();
        return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
    }

    /** An exact match, or else one that differs only in its spaces and backticks. */
    private Optional<Effect> find(Kind kind, String name) {
        return Stream.concat(
                        of(kind).stream().filter(effect -> effect.name().equals(name)),
                        of(kind).stream().filter(effect -> bare(effect.name()).equals(bare(name))))
                .findFirst();
    }

    static String bare(String name) {
        return name.replaceAll("[ `]", "");
    }

    private List<Effect> of(Kind kind) {
        return plain.stream().filter(effect -> effect.kind() == kind).toList();
    }

    private List<Effect> slopes() {
        return of(Kind.PARAMETER).stream()
                .filter(effect -> !effect.name().equals(INTERCEPT))
                .toList();
    }

    private static String prefix(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT) + ":";
    }
}
