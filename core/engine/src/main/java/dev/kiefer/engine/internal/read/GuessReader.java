package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.internal.FactorCells;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reads {@code guesses} of the mean response, and solves the parameters from them. */
final class GuessReader {
    static final int MOST_GUESSES = 2000;

    private static final String EXAMPLE = "Write each guess as {at: {dose: 2}, mean: 0.1}, in a list.";

    private final Options options;
    private final RemarkList remarks;
    private final Model model;
    private final GuessScale scale;
    private final List<double[]> points = new ArrayList<>();

    /** The guesses on their scale, and then the parameters stated under the model's own keys. */
    private final Knowns knowns = new Knowns();

    GuessReader(Options options, RemarkList remarks) {
        this.options = options;
        this.remarks = remarks;
        this.model = options.model().predictive();
        this.scale = new GuessScale(model);
    }

    Prior read(Node written, OptionalInt modelNumber) {
        requireOneMeanPerRun(written);
        if (!written.isList() || written.items().isEmpty()) {
            throw written.error("guesses is not a list of guesses", EXAMPLE);
        }
        if (written.items().size() > MOST_GUESSES) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    written.location(),
                    "there are more guesses than the limit of " + MOST_GUESSES,
                    "Fit the model to them as data instead.");
        }
        written.items().forEach(this::add);
        List<String> names = model.parameters();
        Map<String, Node> stated = options.model().statedParameters();
        int[] held = IntStream.range(0, names.size())
                .filter(j -> stated.containsKey(names.get(j)))
                .toArray();
        for (int j : held) {
            knowns.add(Objects.requireNonNull(stated.get(names.get(j))), options);
        }
        Prior guessed = knowns.prior();
        GuessEquations equations = new GuessEquations(model, scale.response(), points, held);
        double[] solution = new GuessSolver(equations, written).solve(guessed.mean());
        warnIfUnmet(written, equations.residuals(guessed.mean(), solution), guessed.mean());
        String suffix = modelNumber.isPresent() ? Integer.toString(modelNumber.getAsInt()) : "";
        remarks.add(Finding.of(
                "solvedParameters" + suffix,
                "Parameters" + (suffix.isEmpty() ? "" : " of model " + suffix) + " solved from the guesses"
                        + (guessed.isFixed() ? "" : ", at the middle of their ranges"),
                names,
                solution));
        return guessed.isFixed() ? Prior.fixed(solution) : SolvedPrior.of(guessed, equations, solution, written);
    }

    private void requireOneMeanPerRun(Node written) {
        if (model.unit().size() != 1
                || model.predictions(Model.Response.MEAN) != 1
                || !model.parameters().equals(options.model().parameters())) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    written.location(),
                    "guesses need a model in which each run has one mean",
                    "Give parameters or a prior for this model.");
        }
    }

    private void add(Node guess) {
        if (!guess.isMap()) {
            throw guess.error("a guess needs at and mean", EXAMPLE);
        }
        guess.allowOnly(List.of("at", "mean"));
        points.add(point(guess.find("at").orElseThrow(() -> guess.error("a guess has no at", EXAMPLE))));
        Node mean = guess.find("mean").orElseThrow(() -> guess.error("a guess has no mean", EXAMPLE));
        if (!mean.isList()) {
            knowns.add(scale.of(options.number(mean), mean));
            return;
        }
        double[] ends = mean.items().stream().mapToDouble(options::number).toArray();
        if (ends.length != 2 || ends[0] > ends[1]) {
            throw mean.error(
                    "the range of a guessed mean needs two ends, the smaller first", "Write mean: [low, high].");
        }
        knowns.add(Interval.between(scale.of(ends[0], mean), scale.of(ends[1], mean)));
    }

    private double[] point(Node at) {
        List<Factor> factors = options.region().factors();
        at.entries()
                .forEach((name, value) -> Node.of(name)
                        .at(value.location())
                        .indexIn(options.region().names(), "factor"));
        double[] point = factors.stream()
                .mapToDouble(factor -> at.find(factor.name())
                        .map(value -> value(factor, value))
                        .orElseGet(() -> FactorUse.typical(factor)))
                .toArray();
        for (int j = 0; j < point.length; j++) {
            if (at.find(factors.get(j).name()).isEmpty()
                    && FactorUse.changesPredictions(model, scale.response(), factors, point, j)) {
                throw at.error(
                        "the guess does not say at what value of "
                                + factors.get(j).name() + " it is made",
                        "Add " + factors.get(j).name() + " under at.");
            }
        }
        return point;
    }

    private double value(Factor factor, Node written) {
        if (!factor.isCategorical()) {
            return options.number(written);
        }
        int category = FactorCells.category(factor, written.text());
        return category >= 0 ? category : written.indexIn(factor.categories(), "category");
    }

    private void warnIfUnmet(Node written, double[] residuals, double[] targets) {
        int worst = 0;
        double size = 0;
        for (int i = 0; i < residuals.length; i++) {
            worst = Math.abs(residuals[i]) > Math.abs(residuals[worst]) ? i : worst;
            size = Math.max(size, Math.abs(targets[i]));
        }
        if (Math.abs(residuals[worst]) > GuessSolver.MET * size) {
            options.warn(
                    written,
                    "The model cannot meet all " + residuals.length
                            + " guesses, so its parameters were fitted to them by least squares. The largest miss is at "
                            + options.region().describe(points.get(worst)) + ", where the model's mean is "
                            + scale.describe(targets[worst] - residuals[worst]) + " and the guess "
                            + scale.describe(targets[worst]) + ".");
        }
    }
}
