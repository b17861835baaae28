package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.standard.StandardDesign;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.plugin.Blame;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.plugin.Entry;
import dev.kiefer.engine.internal.study.Aim;
import dev.kiefer.engine.internal.study.Named;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks a problem and makes its parts. Whether the model is defined and estimable on the region is left to the pipelines. */
public final class StudyReader {
    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "constants",
            "factors",
            "constraints",
            "candidates",
            "cross",
            "model",
            "models",
            TargetsReader.KEY,
            "criterion",
            "uncertainty",
            "integration",
            "prior-information",
            "runs",
            "existing",
            "max-replicates",
            "rules",
            "include",
            "balance",
            "run-order",
            "versions",
            "algorithm");

    private final Catalog catalog;

    public StudyReader(Catalog catalog) {
        this.catalog = catalog;
    }

    public WorkingStudy read(Problem written) {
        requireFormat(written.node());
        requireModelKeysInModel(written.node());
        written.node().allowOnly(KEYS);
        written.node().find("title").ifPresent(Node::text);
        Problem problem = withoutBlankKeys(written);
        Constants constants = new Constants(problem.node().find("constants"));
        Context context = new Context(catalog, problem, constants, RegionReader.read(problem, constants));
        try {
            return read(context);
        } catch (InputException refusal) {
            throw refusal.orAt(problem.node().location());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            new Blame(catalog, context.used().keySet()).accuse(failure);
            throw failure;
        }
    }

    /** Makes the standard design that {@code NAME} or {@code NAME:VALUE} stands for. */
    public Named<StandardDesign> standardDesign(String word, Problem written, Region region) {
        Problem problem = withoutBlankKeys(written);
        Context context =
                new Context(catalog, problem, new Constants(problem.node().find("constants")), region);
        String[] parts = word.split(":", 2);
        Location place = new Location(word, 0);
        Entry entry = context.find(StandardDesign.class, Node.of(parts[0]).at(place));
        Node given = Node.of(Map.of()).at(place);
        if (parts.length > 1) {
            if (entry.extension().options().isEmpty()) {
                throw given.error(parts[0] + " takes no value after a colon", "Write " + parts[0] + " alone.");
            }
            given = given.with(
                    entry.extension().options().get(0).name(), Node.of(parts[1]).at(place));
        }
        return new NodeOptions(context).make(StandardDesign.class, entry, given);
    }

    /** Makes one model on a region that has been read already. */
    public Model model(Node model, Problem written, Region region) {
        Problem problem = withoutBlankKeys(written);
        Context context =
                new Context(catalog, problem, new Constants(problem.node().find("constants")), region);
        return new NodeOptions(context)
                .named(Model.class, model, ModelReader.OWN_KEYS)
                .value();
    }

    private static void requireFormat(Node root) {
        Optional<Node> format =
                root.find("format").filter(node -> Decimals.parse(node.text()).orElse(0) != FORMAT);
        if (format.isPresent()) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    format.get().location(),
                    "the problem has format '" + format.get().text() + "', but this Kiefer reads format " + FORMAT,
                    "Use a newer Kiefer, or write format: " + FORMAT + ".");
        }
    }

    /** Wrong indentation moves keys out of the model or into it, where a spelling suggestion would not help. */
    private void requireModelKeysInModel(Node root) {
        root.entries().forEach((key, value) -> {
            if (!KEYS.contains(key) && isModelKey(key)) {
                throw misplaced(key, value, "It belongs to the model: indent it under model:.");
            }
        });
        root.find("model")
                .filter(Node::isMap)
                .ifPresent(model -> model.entries().forEach((key, value) -> {
                    if (KEYS.contains(key) && !isModelKey(key)) {
                        throw misplaced(key, value, "It does not belong to the model: start it at the left margin.");
                    }
                }));
    }

    private boolean isModelKey(String key) {
        return ModelReader.OWN_KEYS.contains(key)
                || catalog.of(Model.class).stream()
                        .flatMap(entry -> entry.extension().options().stream())
                        .anyMatch(option -> option.name().equals(key));
    }

    private static InputException misplaced(String key, Node value, String remedy) {
        return new InputException(
                InputException.Kind.UNKNOWN_NAME, value.location(), "unknown key '" + key + "' at this place", remedy);
    }

    /** Headings with nothing under them, as is left when their lines are commented out. */
    private static Problem withoutBlankKeys(Problem written) {
        Node root = written.node();
        return written.without(Stream.of("constants", "constraints")
                .filter(key -> root.find(key)
                        .filter(node -> node.isScalar() && node.text().isBlank())
                        .isPresent())
                .toArray(String[]::new));
    }

    private WorkingStudy read(Context context) {
        Node root = context.problem().node();
        Node unnamed = Node.of(Map.of()).at(root.location());
        Node criterion = root.find("criterion").orElse(unnamed);
        RemarkList remarks = context.remarks();
        // The region was read before there was anywhere to keep the notes of its table.
        root.find("candidates").ifPresent(context::table);
        NodeOptions bare = new NodeOptions(context);
        List<Study.Member> models = new ModelReader(bare, remarks).read(root, criterion);
        NodeOptions options = bare.forModel(models.get(0).model(), models.get(0).source());
        FactorUse.warnOfUnused(context, models);

        Named<Uncertainty> uncertainty =
                options.named(Uncertainty.class, root.find("uncertainty").orElse(unnamed), List.of());
        Extension<?> aim = context.find(Criterion.class, criterion).extension();
        return new WorkingStudy(
                root,
                context.region(),
                new Aim(models, aim.name(), aim.meaning(), uncertainty, integration(options, models, unnamed)),
                new RunsReader(context, models).read(options, remarks),
                MethodsReader.read(options, catalog, remarks),
                Collections.unmodifiableMap(new LinkedHashMap<>(context.used())),
                remarks.remarks());
    }

    /** The default is made for fixed parameters too, since a pipeline may put a prior in their place, but is not listed as used. */
    private Optional<Integration> integration(NodeOptions options, List<Study.Member> models, Node unnamed) {
        Optional<Node> written = options.node().find("integration");
        if (written.isPresent()
                || models.stream().anyMatch(member -> member.prior().points().isEmpty())) {
            return Optional.of(options.create(Integration.class, written.orElse(unnamed)));
        }
        return catalog.findDefault(Integration.class)
                .map(entry -> options.make(Integration.class, entry, unnamed).value());
    }
}
