package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The efficiencies of designs at the same draws from the prior: against a rival, or against each draw's own local optimum. */
final class EfficiencySampler {
    private static final int USUAL_DRAWS = 1000;
    private static final int FEWEST_DRAWS = 100;
    private static final int DRAWS_AT_ONCE = 500;

    /** Brief draws give a median to a point or two. Their work is that of 40 draws of a ten-term model: a few seconds. */
    private static final int MOST_BRIEF_DRAWS = 200;

    private static final int FEWEST_BRIEF_DRAWS = 20;
    private static final double BRIEF_WORK = 4000;

    /** In units with more coordinates than this, the search for each new point costs more than the weights do. */
    private static final double FEW_COORDINATES = 4;

    private static final long STREAM = 0x5a55e55;

    private final List<AssessedDesign> subjects;
    private final Optional<AssessedDesign> rival;
    private final List<Design> hints;
    private final Workers workers;

    /** The hints are designs from which to search for local optima. */
    EfficiencySampler(
            List<AssessedDesign> subjects, Optional<AssessedDesign> rival, List<Design> hints, Workers workers) {
        this.subjects = subjects;
        this.rival = rival;
        this.hints = hints;
        this.workers = workers;
    }

    /** One for each design. Adds a sentence to {@code warnings} for any draws that had to be left out. */
    List<Optional<Assessment.Distribution>> over(OptionalInt asked, List<String> warnings) {
        List<Study.Member> members = subjects.get(0).study().models();
        int draws = asked.orElseGet(this::usualDraws);
        double[][] logarithms = new double[subjects.size()][draws];
        for (int k = 0; k < members.size(); k++) {
            Prior prior = members.get(k).prior();
            RandomGenerator random = workers.random(STREAM + k);
            Optional<Sample> points = prior.points();
            double[][] own = points.isPresent()
                    ? atPoints(k, points.get(), draws, random)
                    : differences(k, draws, index -> prior.draw(random));
            for (int s = 0; s < own.length; s++) {
                Columns.addScaled(logarithms[s], members.get(k).weight(), own[s], draws);
            }
        }
        return Arrays.stream(logarithms).map(own -> distribution(own, warnings)).toList();
    }

    private Optional<Assessment.Distribution> distribution(double[] logarithms, List<String> warnings) {
        int draws = logarithms.length;
        double[] efficiencies = Arrays.stream(logarithms)
                .filter(value -> !Double.isNaN(value))
                .map(Math::exp)
                .toArray();
        if (efficiencies.length < draws) {
            warnings.add("The distribution leaves out " + (draws - efficiencies.length) + " of the " + draws
                    + " draws, "
                    + (workers.stopped() ? "because the time ran out." : "which have no optimal design of their own."));
        }
        return efficiencies.length == 0
                ? Optional.empty()
                : Optional.of(
                        rival.isPresent()
                                ? Efficiencies.againstRival(efficiencies)
                                : Efficiencies.againstLocalOptima(efficiencies));
    }

    /** The distribution of the first design on few draws, for a report that is about something else; none if even those are dear. */
    Optional<Assessment.Distribution> briefly() {
        Study study = subjects.get(0).study();
        double coordinates = study.unit().size() * study.region().factors().size();
        int draws =
                (int) Math.min(MOST_BRIEF_DRAWS, BRIEF_WORK / (work() * Math.max(1, coordinates / FEW_COORDINATES)));
        return draws < FEWEST_BRIEF_DRAWS
                ? Optional.empty()
                : over(OptionalInt.of(draws), new ArrayList<>()).get(0).filter(found -> !workers.stopped());
    }

    private int usualDraws() {
        return rival.isPresent()
                ? USUAL_DRAWS
                : (int) Math.max(FEWEST_DRAWS, Math.min(USUAL_DRAWS, 100 * Math.floor(100 / work())));
    }

    /** A local optimum may need a search of its own, whose work grows faster than the square of the parameters. */
    private double work() {
        return subjects.get(0).study().models().stream()
                .mapToDouble(member -> Math.pow(member.model().parameters().size(), 2)
                        * member.model().rank()
                        * member.model().effort()
                        * (member.criterion().isCostly() ? 30 : 1))
                .sum();
    }

    /** Gives each point its share of the draws, and works out each only once. */
    private double[][] atPoints(int member, Sample points, int draws, RandomGenerator random) {
        int[] chosen = new int[draws];
        double covered = points.weight(0);
        for (int draw = 0, point = 0; draw < draws; draw++) {
            while (covered < (draw + 0.5) / draws && point + 1 < points.size()) {
                covered += points.weight(++point);
            }
            // An inside-out shuffle, so that the draws of several models are independent.
            int place = random.nextInt(draw + 1);
            chosen[draw] = chosen[place];
            chosen[place] = point;
        }
        int[] used = Arrays.stream(chosen).sorted().distinct().toArray();
        return Arrays.stream(differences(member, used.length, index -> points.vector(used[index])))
                .map(found -> Arrays.stream(chosen)
                        .mapToDouble(point -> found[Arrays.binarySearch(used, point)])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The logarithm of each design's efficiency at each vector, which are asked for in order; NaN where there is none. */
    private double[][] differences(int member, int count, IntFunction<double[]> vector) {
        double[][] differences = new double[subjects.size()][count];
        Arrays.stream(differences).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int start = 0; start < count && (start == 0 || !workers.stopped()); start += DRAWS_AT_ONCE) {
            int first = start;
            Sample sample = Sample.uniform(IntStream.range(first, Math.min(count, first + DRAWS_AT_ONCE))
                    .mapToObj(vector)
                    .toList());
            double[] others = rival.map(other -> other.evaluator().objectives(member, other.design(), sample))
                    .orElseGet(() -> workers
                            .map(sample.size(), i -> {
                                workers.progress("local optima", (double) (first + i) / count);
                                return localOptimum(member, sample.vector(i));
                            })
                            .stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
            for (int s = 0; s < differences.length; s++) {
                AssessedDesign subject = subjects.get(s);
                double[] own = subject.evaluator().objectives(member, subject.design(), sample);
                for (int i = 0; i < own.length; i++) {
                    differences[s][first + i] = own[i] == Double.NEGATIVE_INFINITY ? own[i] : own[i] - others[i];
                }
            }
        }
        return differences;
    }

    /** A search that was cut short would flatter the design, so it does not count. */
    private double localOptimum(int member, double[] parameters) {
        try {
            double optimum = workers.stopped()
                    ? Double.NaN
                    : subjects.get(0).evaluator().localOptimum(member, parameters, hints);
            return workers.stopped() ? Double.NaN : optimum;
        } catch (InputException noOptimum) {
            return Double.NaN;
        }
    }
}
