package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.standard.StandardDesign;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.internal.DesignWarnings;
import dev.kiefer.engine.internal.InvalidAnswer;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.read.StudyReader;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.Named;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a plan into a design for a problem. */
public final class Plans {
    private static final int MOST_LISTED = 3;

    private final StudyReader reader;
    private final Designer designer;

    /**
     * The design of a plan.
     *
     * @param search the result behind the design, if it was searched for
     * @param warnings what the user must know about it, in sentences
     */
    public record Built(Design design, Optional<DesignRecord> search, List<String> warnings) {}

    public Plans(StudyReader reader, Designer designer) {
        this.reader = reader;
        this.designer = designer;
    }

    public Built build(Plan plan, Problem problem, WorkingStudy study, Session session) {
        if (plan instanceof Plan.Optimum || plan instanceof Plan.Regression) {
            DesignRecord result = plan instanceof Plan.Optimum ? search(study, session) : regression(problem, session);
            return new Built(
                    result.design(),
                    Optional.of(result),
                    plan instanceof Plan.Optimum
                            ? result.warnings().stream()
                                    .map(warning -> "About the optimal design: " + warning)
                                    .toList()
                            : List.of());
        }
        List<String> warnings = new ArrayList<>();
        Design design;
        if (plan instanceof Plan.Given given) {
            design = checked(given, study);
        } else if (plan instanceof Plan.Tabled tabled) {
            design = tabled(tabled.table(), study, warnings);
        } else if (plan instanceof Plan.Proportions proportions) {
            Design listed = tabled(proportions.table(), study, warnings);
            design = listed.withWeights(listed.weights());
        } else {
            design = standard(plan.name(), problem, study, warnings);
        }
        outside(plan, design, study.region()).ifPresent(warnings::add);
        dominance(plan, design, study).ifPresent(warnings::add);
        return new Built(design, Optional.empty(), warnings);
    }

    /** The design of a plan that is to be simulated. A built one of another size than the problem's keeps only its weights. */
    public Built toSimulate(Plan plan, Problem problem, WorkingStudy study, Session session) {
        Built built = build(plan, problem, study, session);
        Design design = built.design();
        boolean isBuilt = !(plan instanceof Plan.Tabled || plan instanceof Plan.Given);
        return isBuilt
                        && design.isExact()
                        && study.runs().isPresent()
                        && study.unit().runsIn(design) != study.runs().getAsInt()
                ? new Built(design.withWeights(design.weights()), built.search(), built.warnings())
                : built;
    }

    private static Design tabled(Table table, WorkingStudy study, List<String> warnings) {
        Design design = DesignTables.of(study).design(table);
        warnings.addAll(
                DesignWarnings.of(table, study.region().factors(), study.first().model()));
        return design;
    }

    private Design standard(String word, Problem problem, WorkingStudy study, List<String> warnings) {
        Named<StandardDesign> rule = reader.standardDesign(word, problem, study.region());
        List<double[]> runs;
        try {
            runs = rule.value().runs(new StudyExperiment(study, warnings));
        } catch (InputException refusal) {
            throw refusal.orAt(study.location("factors"));
        }
        if (runs.isEmpty()) {
            throw new InputException(
                    InputException.Kind.EMPTY_REGION,
                    study.location("constraints"),
                    "no run of " + word + " meets the constraints",
                    "Compare with regression instead, or write the design in a table.");
        }
        List<Factor> factors = study.region().factors();
        for (double[] run : runs) {
            if (run.length != factors.size() || !fits(run, run.length, factors)) {
                throw new InvalidAnswer(
                        StandardDesign.class,
                        rule.name(),
                        "returned the run " + Arrays.toString(run) + ", which does not fit the factors");
            }
        }
        return Design.tally(study.unit().size() == 1 ? runs : new Grouping(study, runs).units());
    }

    private DesignRecord search(WorkingStudy study, Session session) {
        return designer.design(study, session, session.seed(), Optional.empty());
    }

    private DesignRecord regression(Problem problem, Session session) {
        try {
            return search(RegressionStudy.of(problem, reader), session);
        } catch (InputException refusal) {
            throw new InputException(
                    refusal.kind(),
                    refusal.location(),
                    "for ordinary regression, " + refusal.reason(),
                    refusal.remedy());
        }
    }

    private static Design checked(Plan.Given given, WorkingStudy study) {
        List<Factor> factors = study.region().factors();
        int dimension = factors.size() * study.unit().size();
        for (double[] unit : given.design().units()) {
            if (unit.length != dimension || !fits(unit, study.unit().sizeOf(unit) * factors.size(), factors)) {
                throw new InputException(
                        InputException.Kind.INVALID,
                        Location.NOWHERE,
                        given.name() + " has the unit " + Arrays.toString(unit) + ", which does not fit the problem",
                        "Give " + dimension + " finite numbers for each "
                                + study.unit().name() + ", with each category as its index.");
            }
        }
        return given.design();
    }

    /** Whether the first coordinates are values of their factors, and the rest belong to absent runs. */
    private static boolean fits(double[] unit, int present, List<Factor> factors) {
        return IntStream.range(0, unit.length)
                .allMatch(j -> j < present ? isValue(factors.get(j % factors.size()), unit[j]) : Double.isNaN(unit[j]));
    }

    private static boolean isValue(Factor factor, double value) {
        return Double.isFinite(value) && (!factor.isCategorical() || factor.level(factor.nearestLevel(value)) == value);
    }

    private static Optional<String> dominance(Plan plan, Design design, WorkingStudy study) {
        UnitShape shape = study.unit();
        int factors = study.region().factors().size();
        List<double[]> sets = design.units().stream()
                .filter(set -> shape.forbidsDominance()
                        && IntStream.range(1, shape.size())
                                .anyMatch(a -> IntStream.range(0, a)
                                        .anyMatch(b -> shape.clash(set, a * factors, set, b * factors, factors))))
                .toList();
        return sets.stream()
                .findFirst()
                .map(first -> "In " + sets.size() + " of the different sets of " + plan.name()
                        + ", one alternative is at least as good as another in every way, as in "
                        + study.region().describe(first)
                        + ". The design is taken as it stands, so it may beat the best that has no such sets.");
    }

    private static Optional<String> outside(Plan plan, Design design, Region region) {

        List<String> strays = design.units().stream()
                .flatMap(unit -> region.points(unit).stream())
                .filter(run -> !region.contains(run))
                .map(region::describe)
                .distinct()
                .toList();
        if (strays.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((strays.size() == 1
                        ? "One setting of " + plan.name() + " is"
                        : strays.size() + " settings of " + plan.name() + " are")
                + " outside the region: " + String.join("; ", strays.subList(0, Math.min(MOST_LISTED, strays.size())))
                + (strays.size() > MOST_LISTED ? "; and others" : "")
                + ". The design is taken as it stands, so it may beat the optimum within the region.");
    }
}
