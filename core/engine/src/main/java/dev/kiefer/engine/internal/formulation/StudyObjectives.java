package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.InputException;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.objective.AugmentedObjective;
import dev.kiefer.engine.internal.objective.RegularisedObjective;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the objectives of a study from those of its models. Thread-safe. */
public final class StudyObjectives {
    /** The rules on which a design's sensitivity is shown: enough draws for a steady picture, or as many as are affordable. */
    private static final int DISPLAY_DRAWS = 1024;

    private static final int COSTLY_DISPLAY_DRAWS = 64;

    private final WorkingStudy study;
    private final List<ModelSetting> settings;
    private final List<Criterion> criteria;
    private final InformativeSpace space;
    private final PriorRules rules;
    private final Lazy<Objective> displayed;

    StudyObjectives(WorkingStudy study, List<ModelSetting> settings, InformativeSpace space) {
        this.study = study;
        this.settings = settings;
        this.space = space;
        rules = new PriorRules(study.aim(), space.workers());
        criteria = IntStream.range(0, settings.size())
                .mapToObj(k -> name(k).during(() -> study.models()
                        .get(k)
                        .criterion()
                        .under(settings.get(k), study.models().get(k).prior())))
                .toList();
        displayed = new Lazy<>(() -> on(rules.rules(study.aim().isCostly() ? COSTLY_DISPLAY_DRAWS : DISPLAY_DRAWS)));
    }

    public PriorRules rules() {
        return rules;
    }

    /** The study's own objective or, under a continuous prior, one on a rule of moderate size. */
    public Objective displayed() {
        return displayed.get();
    }

    /** The objective of the new units, with a prior on points for each model. */
    public Objective on(List<Prior> priors) {
        return on(priors, study.amount());
    }

    Objective on(List<Prior> priors, double newUnits) {
        List<Objective> parts = IntStream.range(0, settings.size())
                .mapToObj(member -> objective(member, priors.get(member)))
                .toList();
        double[] weights =
                study.models().stream().mapToDouble(Study.Member::weight).toArray();
        return completed(Objective.mean(parts, weights, 0), newUnits);
    }

    private Objective objective(int member, Prior prior) {
        try {
            return study.uncertainty().objective(settings.get(member), criteria.get(member), prior);
        } catch (InputException e) {
            throw name(member).in(e.orAt(study.location("uncertainty")));
        }
    }

    private ModelName name(int member) {
        return ModelName.of(study, study.models().get(member));
    }

    /** An objective with the units already made, and defined at the singular designs that the criterion allows. */
    Objective completed(Objective plain, double newUnits) {
        int made = study.existing().size();
        Objective whole = made == 0
                ? plain
                : new AugmentedObjective(plain, Design.tally(study.existing()), made / (made + Math.max(1, newUnits)));
        return study.aim().allowsSingular() ? new RegularisedObjective(whole, space.start()) : whole;
    }

    double unitsOf(Design design) {
        return design.isExact() ? design.total() : study.amount();
    }

    /** The work of one unit's information under the first model. */
    public double modelCost() {
        return settings.get(0).checked().cost();
    }

    ModelSetting setting(int member) {
        return settings.get(member);
    }

    Criterion criterion(int member) {
        return criteria.get(member);
    }
}
