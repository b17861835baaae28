package dev.kiefer.formats.internal.output;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.Sweep;
import java.util.ArrayList;
import java.util.List;

/** A sweep for scripts and spreadsheets. */
public final class SweepData {
    private SweepData() {}

    public static Json json(Sweep sweep) {
        return Json.result()
                .put("constant", sweep.constant())
                .put(
                        "steps",
                        sweep.steps().stream()
                                .map(step -> DesignJson.of(step.result()).put("at", step.at()))
                                .toList())
                .put("stoppedEarly", sweep.stoppedEarly());
    }

    /** The designs one below another, each row with its value of the constant first and its weight or count last. */
    public static Sheet sheet(Sweep sweep) {
        Study study = sweep.steps().get(0).result().study();
        List<Factor> factors = study.region().factors();
        DesignTables tables = DesignTables.of(study);
        boolean grouped = !study.unit().equals(UnitShape.RUN);
        List<String> columns = new ArrayList<>(List.of(sweep.constant()));
        if (grouped) {
            columns.add(tables.heading(study.unit().name()));
        }
        columns.addAll(study.region().names());
        columns.add(tables.heading(study.runs().isPresent() ? "count" : "weight"));
        List<List<Object>> rows = new ArrayList<>();
        for (Sweep.Step step : sweep.steps()) {
            Design design = step.result().design();
            for (int i = 0; i < design.size(); i++) {
                for (double[] run : study.region().points(design.unit(i))) {
                    List<Object> row = new ArrayList<>(grouped ? List.of(step.at(), i + 1) : List.of(step.at()));
                    for (int j = 0; j < factors.size(); j++) {
                        row.add(factors.get(j).isCategorical() ? factors.get(j).describe(run[j]) : run[j]);
                    }
                    row.add(design.isExact() ? design.count(i) : design.weight(i));
                    rows.add(row);
                }
            }
        }
        return new Sheet(columns, rows);
    }
}
