package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Computed;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The runs of a table that have been made, as one model reads them. */
public final class Results {
    private final Study.Member member;

    private final Table data;
    private final List<Observation> observations;
    private final int[] firstRows;
    private final int runs;
    private final int pending;

    public Results(WorkingStudy study, Study.Member member, Table data) {
        this.member = member;
        this.data = data;
        requireFittable(member);
        observations = member.model() instanceof Univariate model && !(model instanceof Fittable)
                ? new SingleRuns(
                        data.rows(),
                        study.region().factors().size(),
                        model.family().trials().orElse(1))
                : new ArrayList<>();
        firstRows = new int[data.rows()];
        if (data.rows() > 0) {
            read(DesignTables.of(study));
        }
        runs = observations.stream()
                .mapToInt(observation -> observation.points().size())
                .sum();
        pending = data.rows() - runs;
    }

    /** Refuses a model that has no likelihood. */
    public static void requireFittable(Study.Member member) {
        if (!(member.model() instanceof Fittable || member.model() instanceof Univariate)) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    member.source().location(),
                    "this type of model can be designed for, but its plugin cannot fit or simulate it",
                    "Use another type of model, or ask the plugin's author to implement Fittable.");
        }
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
            Optional<Observation> observation = made ? observe(rows, tables.points(data, group)) : Optional.empty();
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

    private Optional<Observation> observe(int[] rows, List<double[]> points) {
        if (member.model() instanceof Fittable fittable) {
            return fittable.observe(data, rows, points);
        }
        Univariate model = (Univariate) member.model();
        return model.responseForm()
                .read(data, rows[0], model.family())
                .map(pair -> Observation.of(
                        points.get(0), pair, pair[1] / model.family().trials().orElse(1)));
    }

    public Study.Member member() {
        return member;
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

    /** A fresh estimator, for one thread. */
    Estimator estimator(double tolerance) {
        if (member.model() instanceof Fittable fittable) {
            return new PluginEstimator(
                    fittable.likelihood(observations),
                    member.model().parameters().size(),
                    tolerance);
        }
        Univariate model = (Univariate) member.model();
        return new UnivariateEstimator(
                model, predictor(model, observations), responses(model, observations), tolerance, new HashMap<>());
    }

    /**
     * The log likelihood of the parameters alone, for one thread. A dispersion is integrated out once it has two degrees of
     * freedom; until then, like other nuisance coordinates, it is as the problem states.
     */
    public ToDoubleFunction<double[]> logLikelihood() {
        if (member.model() instanceof Fittable fittable) {
            Likelihood likelihood = fittable.likelihood(observations);
            double[] nuisance = likelihood.nuisance();
            return parameters ->
                    likelihood.value(DoubleStream.concat(Arrays.stream(parameters), Arrays.stream(nuisance))
                            .toArray());
        }
        Univariate model = (Univariate) member.model();
        List<Observation> rows = model.family().estimatesDispersion() ? observations : pooled();
        Predictor predictor = predictor(model, rows);
        Likelihood likelihood = new UnivariateLikelihood(predictor, responses(model, rows), predictor.size() + 1);
        return parameters -> likelihood.value(predictor.coordinates(parameters));
    }

    /** One row for each distinct point, which changes a likelihood of known dispersion only by a constant. */
    private List<Observation> pooled() {
        Map<double[], double[]> pairs = new TreeMap<>(Arrays::compare);
        for (Observation observation : observations) {
            pairs.merge(observation.points().get(0), observation.responses().get(0), (a, b) ->
                    new double[] {(a[0] * a[1] + b[0] * b[1]) / (a[1] + b[1]), a[1] + b[1]});
        }
        return pairs.entrySet().stream()
                .map(entry -> Observation.of(entry.getKey(), entry.getValue(), 1))
                .toList();
    }

    private static Predictor predictor(Univariate model, List<Observation> rows) {
        return new Predictor(
                model, new Computed<>(rows.size(), row -> rows.get(row).points().get(0)));
    }

    private static Responses responses(Univariate model, List<Observation> rows) {
        Responses responses = new Responses(model, rows.size(), rows.size());
        for (int row = 0; row < rows.size(); row++) {
            double[] pair = rows.get(row).responses().get(0);
            responses.set(row, pair[0], pair[1], 0);
        }
        return responses;
    }
}
