package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Decimals;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A design to assess or to compare with: one that is given, or one to be built for the problem. */
public sealed interface Plan {
    /** What results call it. */
    String name();

    /** The design in a table with a column for each factor; see {@link DesignTables}. */
    static Plan of(Table table) {
        return new Tabled(table);
    }

    static Plan of(String name, Design design) {
        return new Given(name, design);
    }

    /**
     * The built design that a word names: factorial, ccd, ccd:RATIO, regression or optimum.
     *
     * @deprecated {@link Kiefer#plan} also knows the designs that plugins provide.
     */
    @Deprecated(since = "1.1")
    static Optional<Plan> named(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        if (name.startsWith("ccd:")) {
            return Optional.of(
                    new CentralComposite(Decimals.parse(name.substring(4)).orElse(Double.NaN)));
        }
        return Stream.<Plan>of(new Factorial(), new CentralComposite(1), new Regression(), new Optimum())
                .filter(plan -> plan.name().equals(name))
                .findFirst();
    }

    record Given(String name, Design design) implements Plan {}

    record Tabled(Table table) implements Plan {
        @Override
        public String name() {
            return table.source();
        }
    }

    /** The design in a table with its counts taken as weights, which a simulation rounds to the problem's runs. */
    record Proportions(Table table) implements Plan {
        @Override
        public String name() {
            return table.source();
        }
    }

    /**
     * A {@link dev.kiefer.api.standard.StandardDesign} that a plugin provides; see {@link Kiefer#plan}.
     *
     * @param name that of the extension, and after a colon any value for its first option
     * @param title what a sentence calls it, such as "the factorial"
     */
    record Standard(String name, String title) implements Plan {}

    /**
     * Every category, with the fewest equally spaced levels of each other factor that the model needs.
     *
     * @deprecated Ask {@link Kiefer#plan} for {@code factorial}.
     */
    @Deprecated(since = "1.1")
    record Factorial() implements Plan {
        @Override
        public String name() {
            return "factorial";
        }
    }

    /**
     * A cube, axial points at the ends of the ranges, and two centre points. The cube is shrunk by the ratio.
     *
     * @deprecated Ask {@link Kiefer#plan} for {@code ccd} or {@code ccd:RATIO}.
     */
    @Deprecated(since = "1.1")
    record CentralComposite(double ratio) implements Plan {
        public CentralComposite {
            if (!(ratio >= 1 && Double.isFinite(ratio))) {
                throw new InputException(
                        InputException.Kind.INVALID,
                        Location.NOWHERE,
                        "the ratio after ccd: must be a number of at least 1",
                        "Give the distance of the axial points over that of the cube, as in ccd:1.414.");
            }
        }

        @Override
        public String name() {
            return ratio == 1 ? "ccd" : "ccd:" + Decimals.format(ratio);
        }
    }

    /** The design that is optimal if every run has the same weight, as in ordinary regression. */
    record Regression() implements Plan {
        @Override
        public String name() {
            return "regression";
        }
    }

    /** What {@link Kiefer#design} gives. */
    record Optimum() implements Plan {
        @Override
        public String name() {
            return "optimum";
        }
    }
}
