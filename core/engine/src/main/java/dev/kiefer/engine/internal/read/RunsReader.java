package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.DesignWarnings;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.rules.Replicates;
import dev.kiefer.engine.internal.rules.Rulebook;
import dev.kiefer.engine.internal.rules.SheetPlan;
import dev.kiefer.engine.internal.rules.StatedRule;
import dev.kiefer.engine.internal.study.Runs;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Reads the keys of an exact design: {@code runs} and those that need it. */
final class RunsReader {
    private final Context context;
    private final List<Study.Member> models;
    private final Node root;
    private final Lazy<Optional<CandidateTable>> candidates;

    RunsReader(Context context, List<Study.Member> models) {
        candidates = new Lazy<>(() ->
                RegionReader.candidates(context.problem(), context.region().factors()));
        this.context = context;
        this.models = models;
        this.root = context.problem().node();
    }

    Runs read(NodeOptions options, RemarkList remarks) {
        boolean isFree = root.find("runs")
                .filter(node -> node.isScalar()
                        && node.text().strip().equalsIgnoreCase("free")
                        && !context.constants().values().containsKey(node.text().strip()))
                .isPresent();
        OptionalInt count = isFree ? OptionalInt.empty() : count();
        Optional<Table> earlier = root.find("existing").map(file -> {
            requireRuns(file, "existing", "the number of new runs");
            return context.problem().tables().read(file);
        });
        List<double[]> made = earlier.map(table -> units(table, remarks)).orElse(List.of());
        SheetPlan sheet = new SheetReader(context, models.get(0).model().unit()).read(count, isFree);
        List<StatedRule> stated = new ArrayList<>(new RulesReader(context, options, candidates).read());
        Replicates replicates = replicates(remarks);
        if (!replicates.isCommon() && candidates.get().orElseThrow().isCrossed()) {
            stated.addAll(root.find("runs").isPresent() ? List.of(ofCrossedRows(replicates)) : List.of());
            replicates = Replicates.UNLIMITED;
        }
        Rulebook rules = new Rulebook(
                List.copyOf(stated), replicates.within(sheet.versions().orElse(Integer.MAX_VALUE)), isFree, sheet);
        return new Runs(count, made, earlier, rules, priorInformation(), OptionalDouble.empty());
    }

    /** Under {@code cross} a row's limit is on several units together, which makes it a rule. */
    private StatedRule ofCrossedRows(Replicates replicates) {
        Node written = root.find("max-replicates").orElseThrow();
        String text = "max-replicates: " + written.text();
        List<Limit> limits = candidates.get().orElseThrow().sharedLimits(replicates, text);
        RowVariables.requireFew(limits.size(), written, "max-replicates with cross");
        return StatedRule.of(text, written.location(), size -> limits, List.of())
                .cumulative();
    }

    private OptionalInt count() {
        Optional<Node> written = root.find("runs");
        if (written.isEmpty()) {
            return OptionalInt.empty();
        }
        int runs = context.constants().count(written.get(), "runs", 1, WorkingStudy.MOST_RUNS);
        UnitShape unit = models.get(0).model().unit();
        int below = unit.runsIn(unit.unitsIn(runs));
        if (below == runs) {
            return OptionalInt.of(runs);
        }
        String cause = runs + " runs do not fill whole " + unit.name() + "s of ";
        String nearest = (below > 0 ? below + " or " : "") + unit.runsIn(unit.unitsIn(runs) + 1);
        throw unit.isUneven()
                ? written.get()
                        .error(
                                cause + "the model's sizes, which add up to "
                                        + unit.runsIn(unit.sizes().size()),
                                "Change the sizes, or make runs a sum of them in turn, such as " + nearest + ".")
                : written.get()
                        .error(
                                cause + unit.runsPerUnit(),
                                "Make runs a multiple of the " + unit.name() + " size, such as " + nearest
                                        + (unit.allowsAbsentRuns() ? ", or give the model a list of sizes." : "."));
    }

    private List<double[]> units(Table table, RemarkList remarks) {
        Model model = models.get(0).model();
        List<Factor> factors = context.region().factors();
        List<double[]> units =
                DesignTables.of(factors, model.unit(), model.responseColumns()).units(table);
        Node file = root.find("existing").orElseThrow();
        DesignWarnings.of(table, factors, model).forEach(warning -> remarks.warn(file, warning));
        return units;
    }

    private Replicates replicates(RemarkList remarks) {
        Optional<Node> written = root.find("max-replicates");
        if (written.isEmpty()) {
            return Replicates.UNLIMITED;
        }
        if (root.find("runs").isEmpty()) {
            remarks.warn(
                    written.get(), "max-replicates has no effect on an approximate design. Add runs for an exact one.");
        }
        return column(written.get())
                .orElseGet(() -> Replicates.of(
                        context.constants().count(written.get(), "max-replicates", 1, Integer.MAX_VALUE)));
    }

    /** The limits in a column of the candidates, if the key names one and not a number. */
    private Optional<Replicates> column(Node written) {
        String name = written.isScalar() ? written.text().strip() : "";
        boolean isNumber = name.isEmpty()
                || Decimals.parse(name).isPresent()
                || context.constants().values().containsKey(name)
                || candidates.get().isEmpty()
                || (!candidates.get().get().hasOtherColumn(name) && !name.matches("\\p{L}[\\w .]*"));
        if (isNumber) {
            return Optional.empty();
        }
        UnitShape unit = models.get(0).model().unit();
        if (unit.size() > 1) {
            throw written.error(
                    "a column of the candidates limits single runs, but max-replicates here counts whole " + unit.name()
                            + "s",
                    "Write a rule in its place, such as {each: [FACTOR], rule: count() <= 5}.");
        }
        return Optional.of(candidates.get().get().replicates(name));
    }

    private boolean priorInformation() {
        Optional<Node> written = root.find("prior-information").filter(Node::flag);
        if (written.isEmpty()) {
            return false;
        }
        requireRuns(written.get(), "prior-information", "which sets how much the prior counts beside the data");
        if (models.stream().anyMatch(member -> member.prior().isFixed())) {
            throw written.get()
                    .error(
                            "prior-information needs a prior, but the parameters are fixed or not given",
                            "Give every parameter a prior, or remove prior-information.");
        }
        return true;
    }

    private void requireRuns(Node written, String key, String meaning) {
        if (root.find("runs").isEmpty()) {
            throw written.error(key + " needs runs", "Add runs, " + meaning + ".");
        }
    }
}
