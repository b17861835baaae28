package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The runs of a table that have been made, as one model reads them. */
public final class Results {
    private final Study.Member member;

    private final Fitting fitting;
    private final Table data;
    private final List<Observation> observations;
    private final int[] firstRows;
    private final int runs;
    private final int pending;

    public Results(WorkingStudy study, Study.Member member, Table data) {
        this.member = member;
        this.data = data;
        fitting = Fitting.of(member);
        observations =
                fitting.newObservations(data.rows(), study.region().factors().size());
        firstRows = new int[data.rows()];
        if (data.rows() > 0) {
            read(DesignTables.of(study));
        }
        runs = observations.stream()
                .mapToInt(observation -> observation.points().size())
                .sum();
        pending = data.rows() - runs;
    }

    private void read(DesignTables tables) {
        int[] responses =
                member.model().responseColumns().stream().mapToInt(data::column).toArray();
        OptionalInt count = tables.find(data, "count");
        for (List<Integer> group : tables.groups(data)) {
            int[] rows = group.stream().mapToInt(Integer::intValue).toArray();
            boolean made = false;
            for (int row : rows) {
                for (int column : responses) {
                    made |= !data.isMissing(row, column);
                }
            }
            Optional<Observation> observation =
                    made ? fitting.observe(data, rows, tables.points(data, group)) : Optional.empty();
            if (observation.isPresent()) {
                count.ifPresent(column -> requireSingle(rows[0], column));
                firstRows[observations.size()] = rows[0];
                observations.add(observation.get());
            }
        }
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

    /** The table as a whole. */
    public Location location() {
        return new Location(data.source(), 0);
    }

    /** The rows that have a result. */
    public int runs() {
        return runs;
    }

    /** A sentence about the rows that were left out, if there are any. */
    public List<String> notes() {
        if (pending == 0) {
            return List.of();
        }
        return List.of(
                pending == 1
                        ? "1 run has no result yet, and was left out."
                        : pending + " runs have no result yet, and were left out.");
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
