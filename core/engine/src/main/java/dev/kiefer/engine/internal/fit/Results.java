package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.StraySettings;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs of a table that have been made, as one model reads them. */
public final class Results {
    private final Study.Member member;

    private final Fitting fitting;
    private final Table data;
    private final List<Observation> observations;
    private final int[] firstRows;

    /** The rows that have a result, observation by observation. */
    private int[] runRows = {};

    private final int runs;
    private final List<String> notes;

    public Results(WorkingStudy study, Study.Member member, Table data) {
        this.member = member;
        this.data = data;
        fitting = Fitting.of(member);
        observations =
                fitting.newObservations(data.rows(), study.region().factors().size());
        firstRows = new int[data.rows()];
        notes = new ArrayList<>(data.notes());
        if (data.rows() > 0) {
            read(DesignTables.of(study), study.region().factors());
        }
        runs = observations.stream()
                .mapToInt(observation -> observation.points().size())
                .sum();
    }

    private void read(DesignTables tables, List<Factor> factors) {
        int[] responses =
                member.model().responseColumns().stream().mapToInt(data::column).toArray();
        OptionalInt count = tables.find(data, "count");
        IntStream.Builder madeRows = IntStream.builder();
        IntStream.Builder answered = IntStream.builder();
        long pending = 0;
        for (List<Integer> group : tables.groups(data)) {
            int[] rows = group.stream().mapToInt(Integer::intValue).toArray();
            boolean made = false;
            for (int row : rows) {
                for (int column : responses) {
                    made |= !data.isMissing(row, column);
                }
            }
            List<double[]> points = made ? tables.points(data, group) : List.of();
            Optional<Observation> observation = made ? fitting.observe(data, rows, points) : Optional.empty();
            if (observation.isPresent()) {
                count.ifPresent(column -> requireSingle(rows[0], column));
                firstRows[observations.size()] = rows[0];
                observations.add(observation.get());
                addRows(observation.get(), rows, responses, answered);
                IntStream.range(0, rows.length)
                        .filter(i -> !Double.isNaN(points.get(i)[0]))
                        .forEach(i -> madeRows.add(rows[i]));
            }
            pending += runsLeftOut(rows, observation, count);
        }
        if (pending > 0) {
            notes.add(
                    pending == 1
                            ? "1 run has no result yet, and was left out."
                            : pending + " runs have no result yet, and were left out.");
        }
        notes.addAll(StraySettings.warnings(factors, data, madeRows.build().toArray()));
        noteWeights(tables);
        runRows = answered.build().toArray();
    }

    /** A row for each run of an observation: its own, or the first if a model has left out rows that are filled in. */
    private void addRows(Observation observation, int[] rows, int[] responses, IntStream.Builder answered) {
        int[] filled = rows.length == observation.points().size()
                ? rows
                : Arrays.stream(rows)
                        .filter(row -> !data.isMissing(row, responses[0]))
                        .toArray();
        for (int i = 0; i < observation.points().size(); i++) {
            answered.add(filled.length == observation.points().size() ? filled[i] : rows[0]);
        }
    }

    /** The rows of a choice set are one run, and a row with a count is that many. */
    private long runsLeftOut(int[] rows, Optional<Observation> observation, OptionalInt count) {
        int left = rows.length - observation.map(made -> made.points().size()).orElse(0);
        UnitShape unit = member.model().unit();
        return (unit.runsPerUnit() < unit.size() ? (observation.isPresent() ? 0 : 1) : left)
                * (count.isPresent() ? repeats(rows[0], count.getAsInt()) : 1);
    }

    private long repeats(int row, int count) {
        return (int) Math.max(0, Decimals.parse(data.text(row, count)).orElse(1));
    }

    private void noteWeights(DesignTables tables) {
        Stream.of("weight", "weights")
                .flatMapToInt(name -> tables.find(data, name).stream())
                .filter(column -> IntStream.range(0, data.rows()).anyMatch(row -> !data.isMissing(row, column)))
                .forEach(column -> notes.add(
                        "In " + data.source() + ", the column " + data.columns().get(column)
                                + " was ignored: results are not weighted. Give each run a row of its own, or write a share as successes/total."
                                + " If the column is only a note, rename it."));
    }

    private void requireSingle(int row, int count) {
        if (Decimals.parse(data.text(row, count)).orElse(1) != 1) {
            throw data.error(
                    row,
                    count,
                    "leaves it unclear whether the response is that of each run or of them all",
                    "Give each run a row of its own, or write the response as successes/count. If the column is only a note, rename it.");
        }
    }

    public Study.Member member() {
        return member;
    }

    public Fitting fitting() {
        return fitting;
    }

    public List<Observation> observations() {
        return observations;
    }

    /** Where an observation starts in the table. */
    Location place(int observation) {
        return data.location(firstRows[observation]);
    }

    /** The line of the table that a run is on. */
    int line(int run) {
        return data.location(runRows[run]).line();
    }

    /** The settings of every run. */
    Stream<double[]> points() {
        return observations.stream().flatMap(observation -> observation.points().stream());
    }

    /** The table as a whole. */
    public Location location() {
        return new Location(data.source(), 0);
    }

    /** The rows that have a result. */
    public int runs() {
        return runs;
    }

    /** What was left out of the table or is in doubt, in sentences. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** An observation as units of the model's shape: a short block is padded with absent runs, and a long one is split. */
    public List<double[]> units(Observation observation) {
        double[] all = observation.unit();
        int length = member.model().unit().size() * observation.points().get(0).length;
        List<double[]> units = new ArrayList<>();
        for (int start = 0; start < all.length; start += length) {
            double[] unit = Arrays.copyOfRange(all, start, start + length);
            Arrays.fill(unit, Math.min(length, all.length - start), length, Double.NaN);
            units.add(unit);
        }
        return units;
    }
}
