package dev.kiefer.engine.internal.study;

import dev.kiefer.api.Node;
import java.util.Optional;

/** The words of a problem that are for its readers, and change no result. */
public final class Labels {

    private Labels() {}

    /** The text under a key, unless it is blank. */
    public static Optional<String> text(Node owner, String key) {
        return owner.find(key).map(node -> node.text().strip()).filter(text -> !text.isEmpty());
    }

    public static Optional<String> units(Node problem, String factor) {
        return problem.find("factors").flatMap(factors -> factors.find(factor)).flatMap(node -> text(node, "units"));
    }
}
