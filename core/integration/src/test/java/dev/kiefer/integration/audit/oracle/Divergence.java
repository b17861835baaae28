package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The log of the least, over a rival's parameters, of Σ wᵢ KL(model ‖ rival). */
final class Divergence implements Objective {
    private final Curve model;
    private final double[] theta;
    private final Curve rival;
    private final double[] start;
    private final Design spread;
    private double[] closest;

    Divergence(Information truth, Curve rival, Entry stated, Design spread) {
        model = (Curve) truth.model;
        theta = truth.theta;
        this.rival = rival;
        this.spread = spread;
        start = rival.parameters().stream()
                .mapToDouble(
                        name -> stated.get("parameters", Map.of()).get(name, 0).number())
                .toArray();
        closest = fit(spread, start);
    }

    @Override
    public Tangent at(Design design, double softness) {
        double[] best = fit(design, closest);
        // While a design is being improved the last fit is a good start. A value that counts is tried from many.
        SplittableRandom random = new SplittableRandom(1);
        for (int attempt = 0; attempt < (softness > 0 ? 0 : 8); attempt++) {
            double[] other = fit(
                    design,
                    Arrays.stream(attempt % 2 == 0 ? start : best)
                            .map(value -> value * Math.exp(random.nextGaussian()))
                            .toArray());
            best = mean(design, other) < mean(design, best) * (1 - 1e-10) ? other : best;
        }
        // Other minima leave out other runs, and are reached from fits that weigh the runs unevenly.
        for (int attempt = 0; attempt < (softness > 0 || isConvex() ? 0 : 40); attempt++) {
            Design uneven = new Design(
                    design.units(),
                    design.weights().stream()
                            .map(weight -> weight * Math.exp(2 * random.nextGaussian()))
                            .toList());
            double[] other = fit(design, fit(uneven, best));
            best = mean(design, other) < mean(design, best) * (1 - 1e-10) ? other : best;
        }
        for (double[] distant : softness > 0 || !rival.isNonlinear() ? List.<double[]>of() : profile(design)) {
            double[] other = fit(design, distant);
            best = mean(design, other) < mean(design, best) * (1 - 1e-10) ? other : best;
        }
        double[] fitted = best;
        closest = fitted;
        double least = mean(design, fitted);
        return new Tangent(
                Math.log(least),
                unit -> divergence(unit[0], fitted) / least,
                () -> isConvex() && new Information(rival, fitted).isRegular(design, spread));
    }

    /** The best few of a fine grid, on which the last parameter spans the design and the first scales the curve to fit. */
    private List<double[]> profile(Design design) {
        DoubleSummaryStatistics span =
                design.units().stream().mapToDouble(unit -> unit[0][0]).summaryStatistics();
        return IntStream.rangeClosed(0, 2000)
                .mapToObj(i -> Vectors.with(
                        start, start.length - 1, span.getMin() + i * (span.getMax() - span.getMin()) / 2000))
                .map(beta -> Vectors.with(
                        beta,
                        0,
                        beta[0]
                                * design.mean(unit -> rival.eta(unit[0], beta) * model.eta(unit[0], theta))
                                / design.mean(unit -> Math.pow(rival.eta(unit[0], beta), 2))))
                .map(beta -> Map.entry(beta, mean(design, beta)))
                .sorted(Map.Entry.comparingByValue())
                .limit(3)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Other divergences may have several minima, and a kink where two of them tie. */
    private boolean isConvex() {
        return rival.response.isConvex() && !rival.isNonlinear();
    }

    private double divergence(double[] run, double[] beta) {
        return model.response.divergence(model.mean(run, theta), rival.mean(run, beta));
    }

    private double mean(Design design, double[] beta) {
        return design.mean(unit -> divergence(unit[0], beta));
    }

    /** Fisher scoring, with steps halved until they do no harm. */
    private double[] fit(Design design, double[] from) {
        double[] beta = from;
        double value = mean(design, beta);
        for (int iteration = 0; iteration < 100; iteration++) {
            Root root = new Root(beta.length);
            double[] score = new double[beta.length];
            for (int i = 0; i < design.size(); i++) {
                double[] run = design.units().get(i)[0];
                Response.Mean mean = rival.mean(run, beta);
                double[] row = Vectors.times(rival.response.root(mean), rival.gradient(run, beta));
                double residual = (model.mean(run, theta).value() - mean.value())
                        / Math.sqrt(rival.response.variance(mean) + Double.MIN_NORMAL);
                root.add(design.weights().get(i), row);
                score = Vectors.plus(score, design.weights().get(i) * residual, row);
            }
            double[] step = root.solve(score);
            double length = 1;
            while (length > 1e-9 && !(mean(design, Vectors.plus(beta, length, step)) <= value * (1 + 1e-13))) {
                length /= 2;
            }
            if (length <= 1e-9 || Vectors.dot(step, score) < 1e-18 * value) {
                break;
            }
            beta = Vectors.plus(beta, length, step);
            value = mean(design, beta);
        }
        return isWild(beta) ? from : beta;
    }

    /** Such parameters fit only the rounding errors of settings that depend on each other. */
    private boolean isWild(double[] beta) {
        return !rival.isNonlinear()
                && spread.units().stream().anyMatch(unit -> Math.abs(rival.eta(unit[0], beta)) > 1e9);
    }
}
