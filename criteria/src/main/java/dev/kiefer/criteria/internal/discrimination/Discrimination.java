package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Peak;
import dev.kiefer.api.region.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** KL- and T-optimality: the divergence, or twice it, from the model to the rival that comes closest on the design. */
public record Discrimination(Rival rival, double multiple, int restarts) implements Criterion {
    public static final Option<Node> RIVAL = Rival.OPTION;

    private static final int THOROUGH = 64;

    /** The restarts for each vector of a prior that has many. */
    private static final int BRIEF = 6;

    Discrimination(Rival rival, double multiple) {
        this(rival, multiple, THOROUGH);
    }

    public static Extension<Criterion> divergence() {
        return Extension.of(
                Criterion.class,
                "KL",
                "tell the model from a rival, by their Kullback-Leibler divergence",
                given -> new Discrimination(new Rival(given), 1),
                Rival.OPTION);
    }

    public static Extension<Criterion> deviance() {
        return Extension.of(
                Criterion.class,
                "T",
                "tell the model from a rival, by the rival's lack of fit",
                Discrimination::deviance,
                Rival.OPTION);
    }

    /** Criterion T for the rival that the options describe under {@link #RIVAL}. */
    public static Criterion deviance(Options given) {
        return new Discrimination(new Rival(given), 2);
    }

    @Override
    public Scale scale() {
        return Scale.GAIN;
    }

    @Override
    public Objective objective(Setting setting, double[] parameters) {
        AtomicReference<Optional<Boolean>> known = new AtomicReference<>(Optional.empty());
        return new RivalObjective(
                this,
                parameters,
                List.of(),
                () -> known.updateAndGet(answer -> answer.or(() -> Optional.of(matches(setting, parameters))))
                        .orElseThrow());
    }

    @Override
    public Criterion under(Setting setting, Prior prior) {
        RandomGenerator random = new SplittableRandom(1);
        List<double[]> vectors =
                prior.points().map(Sample::vectors).orElseGet(() -> List.of(prior.draw(random), prior.draw(random)));
        if (vectors.stream().limit(100).allMatch(parameters -> matches(setting, parameters))) {
            throw new InputException(
                    InputException.Kind.UNBOUNDED,
                    rival.location,
                    "the rival can match the model exactly, so no design can tell them apart",
                    "Make the larger model the true one, with its extra parameters away from zero; or give the rival bounds that exclude the model.");
        }
        return prior.points().isPresent() && vectors.size() <= 16 ? this : new Discrimination(rival, multiple, BRIEF);
    }

    /** Fits the rival on random units and, while it fits them all, on those where it then fits worst. */
    private boolean matches(Setting setting, double[] parameters) {

        List<double[]> units = spread(setting.space());
        for (int round = 0; round < 8 + rival.size(); round++) {
            Design design = Design.uniform(units);
            Optional<RivalFit> closest = closest(parameters, design);
            if (closest.isEmpty()) {
                throw impossible(setting, parameters, design);
            }
            RivalFit fit = closest.get();
            double rounding = 1e-20 * fit.size();
            if (fit.total() > rounding) {
                return false;
            }
            List<Peak> worst = setting.peaks(
                    (batch, out) -> rival.divergence.from(batch, parameters).fill(fit.parameters(), out),
                    parameters,
                    design);
            if (worst.isEmpty() || worst.get(0).value() <= 1e3 * rounding) {
                return true;
            }
            worst.stream().limit(4).forEach(peak -> units.add(peak.unit()));
        }
        return false;
    }

    private List<double[]> spread(Space space) {
        RandomGenerator random = new SplittableRandom(2);
        return new ArrayList<>(Stream.generate(() -> space.random(random))
                .limit(24 + 4L * rival.size())
                .toList());
    }

    private Optional<RivalFit> closest(double[] parameters, Design design) {
        return RivalSearch.minima(new LackOfFit(rival, parameters, design), List.of(), restarts).stream()
                .findFirst();
    }

    /** Blames the model if it is undefined at one of the units, and otherwise the rival. */
    private InputException impossible(Setting setting, double[] parameters, Design design) {
        double[] start = rival.start(parameters, 1);
        for (Model model : List.of(rival.truth, rival.model)) {
            boolean isTruth = model.equals(rival.truth);
            for (double[] unit : design.units()) {
                Optional<InputException> objection = model.objection(unit, isTruth ? parameters : start);
                if (objection.isPresent()) {
                    String fault = "at " + setting.space().region().describe(unit) + ", "
                            + objection.get().reason();
                    return new InputException(
                            InputException.Kind.UNDEFINED,
                            rival.location,
                            isTruth
                                    ? fault
                                    : "no values were found for which the rival is defined throughout the region; "
                                            + fault,
                            isTruth
                                    ? objection.get().remedy()
                                    : "Give the rival other starting parameters, wider bounds or other terms.");
                }
            }
        }
        return new InputException(
                InputException.Kind.UNDEFINED,
                rival.location,
                "every rival that was tried is infinitely far from the model",
                "Give the rival starting parameters that are nearer to it.");
    }

    @Override
    public boolean allowsSingular() {
        return true;
    }

    @Override
    public boolean needsParameters() {
        return true;
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public List<Finding> findings(Setting setting, double[] parameters, Design design) {
        // Where several rivals fit the design equally well, a trace of weight on the rest of the region picks one.
        return closest(parameters, design.mixedWith(Design.uniform(spread(setting.space())), 1e-9))
                .map(fit -> Finding.of("closestRival", "Closest rival", rival.model.parameters(), fit.parameters()))
                .stream()
                .toList();
    }
}
