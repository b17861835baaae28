package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.certificate.Certifier;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.engine.PluginException;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.plugin.Entry;
import dev.kiefer.engine.internal.study.Methods;
import dev.kiefer.engine.internal.study.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes the algorithm that a problem names, those from which {@code auto} chooses, and the certifiers. */
final class MethodsReader {
    static final String AUTO = "auto";

    private MethodsReader() {}

    static Methods read(NodeOptions options, Catalog catalog, RemarkList remarks) {
        return new Methods(
                options.node()
                        .find("algorithm")
                        .filter(node -> !isAuto(node))
                        .map(node -> options.named(Optimizer.class, node, List.of())),
                installed(Optimizer.class, options, catalog, remarks),
                installed(Certifier.class, options, catalog, remarks));
    }

    private static boolean isAuto(Node written) {
        Node name = written.isMap() ? written.find("type").orElse(written) : written;
        boolean auto = name.isScalar() && name.text().equalsIgnoreCase(AUTO);
        if (auto && written.isMap()) {
            written.allowOnly(List.of("type"));
        }
        return auto;
    }

    /** Every extension of a kind that needs no options. One that cannot be made does not stop a problem that never named it. */
    private static <T> List<Named<T>> installed(
            Class<T> kind, NodeOptions options, Catalog catalog, RemarkList remarks) {
        List<Named<T>> installed = new ArrayList<>();
        Node none = Node.of(Map.of());
        for (Entry entry : catalog.of(kind)) {
            try {
                if (entry.extension().options().stream().noneMatch(Option::isRequired)) {
                    installed.add(options.make(kind, entry, none));
                }
            } catch (PluginException | InputException failure) {
                remarks.warn(none, "The " + entry.key() + " was left out: " + failure.getMessage());
            }
        }
        return List.copyOf(installed);
    }
}
