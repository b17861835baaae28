package dev.kiefer.engine.internal.study;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Says which of a problem's several models a message is about. With only one model, messages stay as they are. */
public final class ModelName {
    public static final ModelName NONE = new ModelName(0, "");

    private static final String PREFIX = "in model ";

    /** From one, in the list as it was written; zero if there is no other. */
    private final int number;

    /** What follows the word "model": the name that the problem gives it, or else its number. */
    private final String label;

    private ModelName(int number, String label) {
        this.label = label;
        this.number = number;
    }

    public static ModelName of(Study study, Study.Member member) {
        return of(study.source(), member.source());
    }

    /** The name of one of the nodes in the problem's list. */
    public static ModelName of(Node problem, Node model) {
        int number = listed(problem).indexOf(model) + 1;
        return number == 0
                ? NONE
                : new ModelName(
                        number,
                        model.find("name")
                                .filter(Node::isScalar)
                                .map(Node::text)
                                .filter(name -> !name.isBlank())
                                .orElse(Integer.toString(number)));
    }

    /** The name of the one model that is written at a place, if any is. Each node has a place of its own, even on a shared line. */
    public static ModelName at(Study study, Location place) {
        List<Node> there = listed(study.source()).stream()
                .filter(model -> holds(model, place))
                .toList();
        return there.size() == 1 ? of(study.source(), there.get(0)) : NONE;
    }

    private static List<Node> listed(Node problem) {
        return problem.find("models")
                .filter(Node::isList)
                .map(Node::items)
                .filter(models -> models.size() > 1)
                .orElse(List.of());
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean holds(Node node, Location place) {
        return node.location() == place
                || (node.isMap() && node.entries().values().stream().anyMatch(value -> holds(value, place)));
    }

    /** Does some work for this model, and names it in any refusal. */
    public <T> T during(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw in(refusal);
        }
    }

    public void run(Runnable check) {
        during(() -> {
            check.run();
            return this;
        });
    }

    public InputException in(InputException refusal) {
        return number == 0 || refusal.reason().startsWith(PREFIX)
                ? refusal
                : new InputException(
                        refusal.kind(), refusal.location(), PREFIX + label + ", " + refusal.reason(), refusal.remedy());
    }

    /** A warning, with the model's name before it. */
    public String in(String sentences) {
        return number == 0 ? sentences : "Model " + label + ": " + sentences;
    }

    /** The number that the user would give the model: its place in the list, which counts those of weight zero. */
    public OptionalInt number() {
        return number == 0 ? OptionalInt.empty() : OptionalInt.of(number);
    }
}
