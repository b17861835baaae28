package dev.kiefer.formats;

import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.AssessmentSweep;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.InstalledExtension;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.PredictionResult;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Sweep;
import dev.kiefer.formats.internal.output.AssessmentJson;
import dev.kiefer.formats.internal.output.AssessmentSweepData;
import dev.kiefer.formats.internal.output.DesignJson;
import dev.kiefer.formats.internal.output.FitData;
import dev.kiefer.formats.internal.output.Json;
import dev.kiefer.formats.internal.output.NextData;
import dev.kiefer.formats.internal.output.PluginsData;
import dev.kiefer.formats.internal.output.PredictionData;
import dev.kiefer.formats.internal.output.Sheet;
import dev.kiefer.formats.internal.output.SimulationData;
import dev.kiefer.formats.internal.output.SizeData;
import dev.kiefer.formats.internal.output.SweepData;
import java.util.List;
import java.util.function.Supplier;

/**
 * A result as it is saved: the JSON that {@code --json} prints, and the table that {@code --out} writes. The table of a
 * design is its run sheet. Each form is made when it is asked for, and nothing here touches a file.
 */
public final class ResultFile {
    /** The version of the JSON's layout, which is its first field. */
    public static final int FORMAT = 1;

    private final Supplier<Json> json;
    private final Supplier<Sheet> table;

    private ResultFile(Supplier<Json> json, Supplier<Sheet> table) {
        this.json = json;
        this.table = table;
    }

    public static ResultFile of(DesignResult result) {
        return new ResultFile(() -> DesignJson.of(result), () -> Sheet.of(result.runSheet()));
    }

    public static ResultFile of(Assessment result) {
        return new ResultFile(() -> AssessmentJson.of(result), () -> Sheet.of(result.runSheet()));
    }

    public static ResultFile of(AssessmentSweep result) {
        return new ResultFile(() -> AssessmentSweepData.json(result), () -> AssessmentSweepData.sheet(result));
    }

    public static ResultFile of(Sweep result) {
        return new ResultFile(() -> SweepData.json(result), () -> SweepData.sheet(result));
    }

    public static ResultFile of(FitResult result) {
        return new ResultFile(() -> FitData.json(result), () -> FitData.sheet(result));
    }

    public static ResultFile of(PredictionResult result) {
        return new ResultFile(() -> PredictionData.json(result), () -> PredictionData.sheet(result));
    }

    public static ResultFile of(NextResult result) {
        return new ResultFile(
                () -> NextData.json(result), () -> Sheet.of(result.design().runSheet()));
    }

    public static ResultFile of(SimulationResult result) {
        return new ResultFile(() -> SimulationData.json(result), () -> SimulationData.sheet(result));
    }

    public static ResultFile of(SizeResult result) {
        return new ResultFile(
                () -> SizeData.json(result), () -> Sheet.of(result.design().runSheet()));
    }

    /** The list of an engine's extensions, with their options. */
    public static ResultFile of(List<InstalledExtension> extensions) {
        return new ResultFile(() -> PluginsData.json(extensions), () -> PluginsData.sheet(extensions));
    }

    /** Indented, and ending with a line feed. {@link TableFiles} reads the design in it back. */
    public String json() {
        return json.get().text();
    }

    /** The table in UTF-8, with the byte-order mark that spreadsheets need only if some name is not ASCII. */
    public byte[] csv() {
        return table.get().csv();
    }

    /** The table as a workbook. */
    public byte[] xlsx() {
        return table.get().xlsx();
    }
}
