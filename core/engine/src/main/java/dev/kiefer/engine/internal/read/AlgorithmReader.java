package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.engine.PluginException;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.plugin.Entry;
import dev.kiefer.engine.internal.study.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the algorithm that a problem names, and those from which {@code auto} chooses. */
final class AlgorithmReader {
    static final String AUTO = "auto";

    private AlgorithmReader() {}

    static Optional<Named<Optimizer>> named(NodeOptions options, Optional<Node> written) {
        return written.filter(node -> !isAuto(node)).map(node -> options.named(Optimizer.class, node, List.of()));
    }

    private static boolean isAuto(Node written) {
        Node name = written.isMap() ? written.find("type").orElse(written) : written;
        boolean auto = name.isScalar() && name.text().equalsIgnoreCase(AUTO);
        if (auto && written.isMap()) {
            written.allowOnly(List.of("type"));
        }
        return auto;
    }

    /** Every algorithm that needs no options. One that cannot be made does not stop a problem that never named it. */
    static List<Named<Optimizer>> installed(NodeOptions options, Catalog catalog, RemarkList remarks) {
        List<Named<Optimizer>> installed = new ArrayList<>();
        Node none = Node.of(Map.of());
        for (Entry entry : catalog.of(Optimizer.class)) {
            try {
                if (entry.extension().options().stream().noneMatch(Option::isRequired)) {
                    installed.add(options.make(Optimizer.class, entry, none));
                }
            } catch (PluginException | InputException failure) {
                remarks.warn(
                        none, "The algorithm " + entry.installed().name() + " was left out: " + failure.getMessage());
            }
        }
        return List.copyOf(installed);
    }
}
