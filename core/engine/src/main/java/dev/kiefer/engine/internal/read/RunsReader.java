package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.DesignWarnings;
import dev.kiefer.engine.internal.study.Runs;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the keys of an exact design: {@code runs} and those that need it. */
final class RunsReader {
    private final Context context;
    private final List<Study.Member> models;
    private final Node root;

    RunsReader(Context context, List<Study.Member> models) {
        this.context = context;
        this.models = models;
        this.root = context.problem().node();
    }

    Runs read(RemarkList remarks) {
        OptionalInt count = count();
        Optional<Table> earlier = root.find("existing").map(file -> {
            requireRuns(file, "existing", "the number of new runs");
            return context.problem().tables().read(file);
        });
        List<double[]> made = earlier.map(table -> units(table, remarks)).orElse(List.of());
        return new Runs(count, made, earlier, maxReplicates(remarks), priorInformation());
    }

    private OptionalInt count() {
        Optional<Node> written = root.find("runs");
        if (written.isEmpty()) {
            return OptionalInt.empty();
        }
        int runs = context.constants().count(written.get(), "runs", 1, WorkingStudy.MOST_RUNS);
        UnitShape unit = models.get(0).model().unit();
        int size = unit.runsPerUnit();
        if (runs % size != 0) {
            int below = runs / size * size;
            throw written.get()
                    .error(
                            runs + " runs do not fill whole " + unit.name() + "s of " + size,
                            "Make runs a multiple of the " + unit.name() + " size, such as "
                                    + (below > 0 ? below + " or " : "") + (below + size) + ".");
        }
        return OptionalInt.of(runs);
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

    private int maxReplicates(RemarkList remarks) {
        Optional<Node> written = root.find("max-replicates");
        if (written.isEmpty()) {
            return Integer.MAX_VALUE;
        }
        int most = context.constants().count(written.get(), "max-replicates", 1, Integer.MAX_VALUE);
        if (root.find("runs").isEmpty()) {
            remarks.warn(
                    written.get(), "max-replicates has no effect on an approximate design. Add runs for an exact one.");
        }
        return most;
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
