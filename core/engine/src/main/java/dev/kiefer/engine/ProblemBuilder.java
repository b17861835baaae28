package dev.kiefer.engine;

import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import java.util.ArrayList;
import java.util.List;

/** States a problem in Java. Each method writes the key of a problem file that has its name, so the two give the same result. */
public final class ProblemBuilder {
    private Spec root = Spec.map();
    private final List<ModelSpec> models = new ArrayList<>();

    ProblemBuilder() {}

    /** Names the experiment, for its reports. */
    public ProblemBuilder title(String title) {
        return set(root.with("title", title));
    }

    /** Gives the units of a factor that has been added. */
    public ProblemBuilder units(String factor, String units) {
        return set(root.within("factors", factors -> factors.within(factor, keys -> keys.with("units", units))));
    }

    /** Adds a number that the experiment is for, such as {@code Spec.of("ED").with("factor", "dose").with("mean", 0.5)}. */
    public ProblemBuilder target(String name, Spec target) {
        return set(root.within("targets", targets -> targets.with(name, target)));
    }

    public ProblemBuilder constant(String name, double value) {
        return set(root.within("constants", constants -> constants.with(name, value)));
    }

    /** Adds a continuous factor; either end may be infinite. */
    public ProblemBuilder range(String name, double lower, double upper) {
        return factor(name, between(lower, upper));
    }

    /** Adds a factor that goes from its lower end in equal steps. */
    public ProblemBuilder steps(String name, double lower, double upper, double step) {
        return factor(name, between(lower, upper).with("step", step));
    }

    /** Adds a factor with equally spaced levels, of which the ends are two. */
    public ProblemBuilder grid(String name, double lower, double upper, int levels) {
        return factor(name, between(lower, upper).with("grid", levels));
    }

    /** Adds a factor whose levels have equal ratios from end to end, and any other levels, such as a control at zero. */
    public ProblemBuilder logGrid(String name, double lower, double upper, int levels, double... also) {
        Spec grid = between(lower, upper).with("grid", levels).with("spacing", "log");
        return factor(name, also.length == 0 ? grid : grid.with("also", also));
    }

    public ProblemBuilder levels(String name, double... levels) {
        return factor(name, Spec.map().with("levels", levels));
    }

    /** Adds a categorical factor, whose first category is the baseline. */
    public ProblemBuilder categories(String name, String... categories) {
        return factor(name, Spec.map().with("categories", List.of(categories)));
    }

    /** Adds a factor with the keys that it would have in a file, whose values may be expressions in constants. */
    public ProblemBuilder factor(String name, Spec keys) {
        return set(root.within("factors", factors -> factors.with(name, keys)));
    }

    /** Adds a condition that every run must meet, such as {@code heat + 10*dose <= 260}. */
    public ProblemBuilder constraint(String condition) {
        return set(root.adding("constraints", Node.of(condition), List.of()));
    }

    /** Allows only the settings in the rows of a table. */
    public ProblemBuilder candidates(Table settings) {
        return set(root.with("candidates", settings));
    }

    /** Offers each row of the candidates at every level of these factors, which the table lacks. */
    public ProblemBuilder cross(String... factors) {
        return set(root.with("cross", List.of(factors)));
    }

    /** Adds a model. With several, the design is robust to which of them is true. */
    public ProblemBuilder model(ModelSpec model) {
        models.add(model);
        return this;
    }

    public ProblemBuilder criterion(String name) {
        return set(root.with("criterion", name));
    }

    public ProblemBuilder criterion(Spec criterion) {
        return set(root.with("criterion", criterion));
    }

    public ProblemBuilder uncertainty(String name) {
        return set(root.with("uncertainty", name));
    }

    public ProblemBuilder uncertainty(Spec uncertainty) {
        return set(root.with("uncertainty", uncertainty));
    }

    public ProblemBuilder integration(Spec rule) {
        return set(root.with("integration", rule));
    }

    /** Adds the inverse of the prior's covariance to the information. */
    public ProblemBuilder priorInformation() {
        return set(root.with("prior-information", true));
    }

    /** Asks for an exact design with this many new runs. */
    public ProblemBuilder runs(int runs) {
        return set(root.with("runs", runs));
    }

    /** Asks for an exact design with as many runs as make it best within the rules. */
    public ProblemBuilder freeRuns() {
        return set(root.with("runs", "free"));
    }

    /** The runs already made. */
    public ProblemBuilder existing(Table runs) {
        return set(root.with("existing", runs));
    }

    public ProblemBuilder maxReplicates(int most) {
        return set(root.with("max-replicates", most));
    }

    /** Gives each candidate the limit on replicates that is in a column of their table. */
    public ProblemBuilder maxReplicates(String column) {
        return set(root.with("max-replicates", column));
    }

    /** Adds a rule on the design as a whole, such as {@code share(dose == 0) >= 0.2}. */
    public ProblemBuilder rule(String rule) {
        return set(root.adding("rules", Node.of(rule), List.of()));
    }

    /** Adds a rule that must hold for each combination of the levels of some factors. */
    public ProblemBuilder ruleForEach(List<String> factors, String rule) {
        return rule(Spec.map().with("each", factors).with("rule", rule));
    }

    /** Adds a rule with the keys that it would have in a file, as one from a plugin needs. */
    public ProblemBuilder rule(Spec rule) {
        return set(root.adding("rules", rule));
    }

    /** Puts some runs on the sheet, at settings such as {@code Spec.map().with("heat", 175)}. */
    public ProblemBuilder include(Spec at, int runs) {
        return set(root.adding("include", Spec.map().with("at", at).with("runs", runs)));
    }

    /** Uses each level of each of these factors as often as the others, to within one. */
    public ProblemBuilder balance(String... factors) {
        return set(root.with("balance", List.of(factors)));
    }

    /** Groups the run sheet by some factors, the slowest to change first. */
    public ProblemBuilder runOrder(String... factors) {
        return set(root.with("run-order", List.of(factors)));
    }

    /** Parts the choice sets into so many equal questionnaires. */
    public ProblemBuilder versions(int count) {
        return set(root.with("versions", count));
    }

    public ProblemBuilder algorithm(String name) {
        return set(root.with("algorithm", name));
    }

    public ProblemBuilder algorithm(Spec algorithm) {
        return set(root.with("algorithm", algorithm));
    }

    public Problem build() {
        Spec whole = root;
        for (ModelSpec model : models) {
            whole = models.size() == 1 ? whole.with("model", model) : whole.adding("models", model.spec());
        }
        return whole.toProblem();
    }

    private static Spec between(double lower, double upper) {
        return Spec.map().with("range", new double[] {lower, upper});
    }

    private ProblemBuilder set(Spec changed) {
        root = changed;
        return this;
    }
}
