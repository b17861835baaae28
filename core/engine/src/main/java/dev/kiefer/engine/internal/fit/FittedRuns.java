package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.internal.Computed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts each row of the results beside the means that a fit gives it. */
final class FittedRuns {
    private FittedRuns() {}

    /** Single runs may number a million and are seldom looked at, so they are worked out on demand. */
    static List<FitResult.Run> of(Results results, double[] estimates) {
        List<Observation> observations = results.observations();
        return observations.size() == results.runs()
                ? new Computed<>(
                        observations.size(),
                        i -> of(results, observations.get(i), estimates).get(0))
                : observations.stream()
                        .flatMap(observation -> of(results, observation, estimates).stream())
                        .toList();
    }

    private static List<FitResult.Run> of(Results results, Observation observation, double[] estimates) {
        Model model = results.member().model();
        Model predictive = model.predictive();
        int outcomes = predictive.outcomes().size();
        double[] means = model instanceof Univariate univariate
                        && observation.points().size() == 1
                ? new double[] {
                    mean(univariate, model.predict(observation.points().get(0), estimates, Model.Response.PREDICTOR)[0])
                }
                : (predictive.unit().size() == 1 ? observation.points() : results.units(observation))
                        .stream()
                                .flatMapToDouble(
                                        unit -> Arrays.stream(predictive.predict(unit, estimates, Model.Response.MEAN)))
                                .toArray();
        List<FitResult.Run> runs = new ArrayList<>();
        for (int i = 0; i < observation.points().size(); i++) {
            double[] response = observation.responses().get(i);
            runs.add(new FitResult.Run(
                    observation.points().get(i),
                    results.fitting().observed(response),
                    Arrays.copyOfRange(means, i * outcomes, (i + 1) * outcomes),
                    observation.weight()));
        }
        return runs;
    }

    /** The possible mean nearest to that of a predictor. On a boundary, rounding can put one just beyond what is possible. */
    static double mean(Univariate model, double predictor) {
        Link link = model.link();

        double mean = link.mean(Math.max(link.lowestPredictor(), Math.min(link.highestPredictor(), predictor)));
        return Math.max(model.family().lowestMean(), Math.min(model.family().highestMean(), mean));
    }
}
