package dev.kiefer.engine;

/** A model and what is known of its parameters, as under {@code model} in a file. Immutable. */
public final class ModelSpec {
    private final Spec spec;

    private ModelSpec(Spec spec) {
        this.spec = spec;
    }

    /** A model of the default type, with a formula such as {@code ~ dose + I(dose^2)}. */
    public static ModelSpec of(String formula) {
        return of(Spec.map().with("formula", formula));
    }

    /** A model of any type, with the options of that type. */
    public static ModelSpec of(Spec type) {
        return new ModelSpec(type);
    }

    public ModelSpec family(String name) {
        return of(spec.with("family", name));
    }

    public ModelSpec family(Spec family) {
        return of(spec.with("family", family));
    }

    public ModelSpec link(String name) {
        return of(spec.with("link", name));
    }

    public ModelSpec link(Spec link) {
        return of(spec.with("link", link));
    }

    /** All the parameters, in column order. */
    public ModelSpec parameters(double... values) {
        return of(spec.with("parameters", values));
    }

    public ModelSpec parameter(String name, double value) {
        return of(spec.within("parameters", given -> given.with(name, value)));
    }

    /** One parameter, as an expression in the problem's constants. */
    public ModelSpec parameter(String name, String expression) {
        return of(spec.within("parameters", given -> given.with(name, expression)));
    }

    /** One parameter with an independent prior, made by {@link Spec#marginal}. */
    public ModelSpec parameter(String name, Spec marginal) {
        return of(spec.within("parameters", given -> given.with(name, marginal)));
    }

    /** A joint prior for all the parameters. */
    public ModelSpec prior(Spec prior) {
        return of(spec.with("prior", prior));
    }

    /** Adds a guess of the mean at a setting, which is a {@link Spec#map()} of the factors' values. */
    public ModelSpec guess(Spec setting, double mean) {
        return of(spec.adding("guesses", Spec.map().with("at", setting).with("mean", mean)));
    }

    /** Adds a guess that the mean at a setting is within a range. */
    public ModelSpec guess(Spec setting, double lowest, double highest) {
        return of(spec.adding("guesses", Spec.map().with("at", setting).with("mean", new double[] {lowest, highest})));
    }

    /** How much this model counts among several. */
    public ModelSpec weight(double weight) {
        return of(spec.with("weight", weight));
    }

    /** What results call this model among several. */
    public ModelSpec name(String name) {
        return of(spec.with("name", name));
    }

    /** This model's own expression for a target. */
    public ModelSpec target(String name, Spec target) {
        return of(spec.within("targets", targets -> targets.with(name, target)));
    }

    Spec spec() {
        return spec;
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
