package dev.kiefer.criteria.internal.estimation;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import dev.kiefer.criteria.internal.numeric.WhitenedCriterion;
import dev.kiefer.criteria.internal.targets.EffectiveDose;
import dev.kiefer.criteria.internal.targets.ParameterFunction;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** c-optimality: the variance c′M⁻c of the estimate of a target, whose gradient is c. */
public final class COptimality extends WhitenedCriterion {

    private static final Option<String> TARGET = Option.text(
                    "target", "in place of a vector or function, the name of one of the problem's targets")
            .optional();

    private final String name;
    private final Target target;

    /** The criterion at all parameters, if the gradient does not depend on them. */
    private final Optional<LinearCriterion> fixed;

    private COptimality(String name, Target target) {
        this.name = name;
        this.target = target;
        fixed = target instanceof ParameterFunction function
                ? function.combination().map(vector -> LinearCriterion.of(new double[][] {vector}))
                : Optional.empty();
    }

    public static Extension<Criterion> extension() {
        return Extension.of(
                Criterion.class,
                "c",
                "estimate one combination or function of the parameters",
                COptimality::read,
                ParameterFunction.VECTOR,
                ParameterFunction.FUNCTION,
                TARGET);
    }

    public static Extension<Criterion> effectiveDose() {
        return EffectiveDose.extension(Criterion.class, "estimate the dose that gives a mean response", given -> {
            Target dose = new EffectiveDose(given);
            return new COptimality(dose.factor().orElseThrow().name(), dose);
        });
    }

    private static Criterion read(Options given) {
        Optional<Node> name = given.node().find(TARGET.name());
        if (name.isEmpty()) {
            Target function = new ParameterFunction(given);
            return new COptimality(function.description(), function);
        }
        if (given.find(ParameterFunction.VECTOR).isPresent()
                || given.find(ParameterFunction.FUNCTION).isPresent()) {
            throw given.error(TARGET, "criterion c has a target, and a vector or function too", "Keep one of them.");
        }
        List<String> names = List.copyOf(given.targets().keySet());
        if (names.isEmpty()) {
            throw name.get()
                    .error("the problem has no targets", "Add targets:, and under it one called " + name.get() + ".");
        }
        int index = name.get().indexIn(names, "target");
        return new COptimality(
                names.get(index), List.copyOf(given.targets().values()).get(index));
    }

    @Override
    public MatrixCriterion at(double[] parameters) {
        if (fixed.isPresent()) {
            return fixed.get();
        }
        double[] gradient = target.gradient(parameters);
        double largest = Columns.largest(gradient, gradient.length);
        if (largest == 0 || !Double.isFinite(largest)) {
            throw target.objection(parameters);
        }
        return LinearCriterion.of(new double[][] {gradient});
    }

    @Override
    public Tangent tangent(Information information) {
        return fixed.orElseThrow(() -> new IllegalStateException("the combination depends on the parameters"))
                .tangent(information);
    }

    @Override
    public Scale scale() {
        return Scale.LOSS;
    }

    @Override
    public boolean allowsSingular() {
        return fixed.map(LinearCriterion::allowsSingular).orElse(true);
    }

    @Override
    public boolean needsParameters() {
        return fixed.isEmpty();
    }

    @Override
    public Optional<Target> target() {
        return Optional.of(target);
    }

    @Override
    public List<Finding> findings(Setting setting, double[] parameters, Design design) {
        return fixed.isPresent()
                ? List.of()
                : List.of(new Finding("target", "What the design estimates", Map.of(name, target.value(parameters))));
    }
}
