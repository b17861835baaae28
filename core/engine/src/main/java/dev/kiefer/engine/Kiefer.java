package dev.kiefer.engine;

import com.google.inject.Guice;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.Table;
import dev.kiefer.engine.internal.assess.Assessor;
import dev.kiefer.engine.internal.assess.DiagnosingDesigner;
import dev.kiefer.engine.internal.assess.PlanNames;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Fitter;
import dev.kiefer.engine.internal.next.Sequencer;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.plugin.Entry;
import dev.kiefer.engine.internal.plugin.JobRunner;
import dev.kiefer.engine.internal.plugin.PluginLoader;
import dev.kiefer.engine.internal.precision.TargetAppraiser;
import dev.kiefer.engine.internal.predict.Forecaster;
import dev.kiefer.engine.internal.read.StudyReader;
import dev.kiefer.engine.internal.simulate.Simulator;
import dev.kiefer.engine.internal.simulate.Sizer;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.sweep.Sweeper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The engine. It is immutable, so one can serve many threads, and it prints nothing. Its methods throw {@link InputException}
 * for bad input and {@link PluginException} when a plugin fails.
 */
public final class Kiefer {
    private final Catalog catalog;

    private final StudyReader reader;
    private final JobRunner jobs;
    private final Designer designer;
    private final TargetAppraiser appraiser;
    private final DiagnosingDesigner diagnosing;
    private final Assessor assessor;
    private final Sweeper sweeper;
    private final Fitter fitter;
    private final Forecaster forecaster;
    private final Sequencer sequencer;
    private final Sizer sizer;
    private final Simulator simulator;

    Kiefer(
            Catalog catalog,
            StudyReader reader,
            JobRunner jobs,
            Designer designer,
            TargetAppraiser appraiser,
            DiagnosingDesigner diagnosing,
            Assessor assessor,
            Sweeper sweeper,
            Fitter fitter,
            Forecaster forecaster,
            Sequencer sequencer,
            Sizer sizer,
            Simulator simulator) {
        this.catalog = catalog;
        this.reader = reader;
        this.jobs = jobs;
        this.designer = designer;
        this.appraiser = appraiser;
        this.diagnosing = diagnosing;
        this.assessor = assessor;
        this.sweeper = sweeper;
        this.fitter = fitter;
        this.forecaster = forecaster;
        this.sequencer = sequencer;
        this.sizer = sizer;
        this.simulator = simulator;
    }

    /** An engine with the plugins on the class path. */
    public static Kiefer create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The release that is running, such as {@code 1.0.0}. */
    public static String version() {
        try (InputStream text = Objects.requireNonNull(Kiefer.class.getResourceAsStream("version.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every extension, in the order in which its plugin was found. */
    public List<InstalledExtension> extensions() {
        return catalog.entries().stream().map(Entry::installed).toList();
    }

    /** A sentence for each plugin that was left out because it is broken or built for another version. */
    public List<String> warnings() {
        return catalog.warnings();
    }

    /** Checks a problem and makes its parts. It need not give parameters. */
    public Study study(Problem problem) {
        return reader.read(problem);
    }

    /** The design that a word names: {@code optimum}, {@code regression}, or a standard design such as {@code ccd:1.414}. */
    public Optional<Plan> plan(String word) {
        return PlanNames.find(word, catalog);
    }

    public DesignResult design(Problem problem) {
        return design(problem, Settings.defaults());
    }

    /** Finds the optimal design and certifies it. */
    public DesignResult design(Problem problem, Settings settings) {
        WorkingStudy study = reader.read(problem).requireParameters();
        return jobs.run(
                        study,
                        settings,
                        session -> appraiser.withTargets(
                                designer.design(study, session, session.seed(), Optional.empty()), session))
                .withRemarks(study.remarks());
    }

    /** The same design, with its {@link DesignResult#diagnostics()}, which its report then shows. They may take some seconds. */
    public DesignResult design(Problem problem, DiagnosticOptions options, Settings settings) {
        WorkingStudy study = reader.read(problem).requireParameters();
        return jobs.run(study, settings, session -> diagnosing.design(problem, study, options, session))
                .withRemarks(study.remarks());
    }

    public Assessment assess(Problem problem, Comparison comparison) {
        return assess(problem, comparison, Settings.defaults());
    }

    /** Scores a design against the optimum or a rival. */
    public Assessment assess(Problem problem, Comparison comparison, Settings settings) {
        WorkingStudy study = reader.read(problem).requireParameters();
        return jobs.run(study, settings, session -> assessor.assess(problem, study, comparison, session));
    }

    /** Scores the same designs at each value of one of the problem's constants. */
    public AssessmentSweep assess(
            Problem problem, Comparison comparison, String constant, List<Double> values, Settings settings) {
        WorkingStudy first = reader.read(values.isEmpty() ? problem : problem.withConstant(constant, values.get(0)));
        return jobs.run(first, settings, session -> assessor.sweep(problem, comparison, constant, values, session));
    }

    /** Finds and certifies the optimal design at each value of one of the problem's constants. */
    public Sweep sweep(Problem problem, String constant, List<Double> values, Settings settings) {
        WorkingStudy first = reader.read(values.isEmpty() ? problem : problem.withConstant(constant, values.get(0)));
        return jobs.run(first, settings, session -> sweeper.sweep(problem, constant, values, session));
    }

    public FitResult fit(Problem problem, Table data) {
        return fit(problem, data, Analysis.defaults());
    }

    /** Estimates the model from a table of results. Runs with no response yet are left out. */
    public FitResult fit(Problem problem, Table data, Analysis analysis) {
        WorkingStudy study = toFit(problem);
        return jobs.run(study, Settings.defaults(), session -> fitter.fit(study, data, analysis));
    }

    /** Fits the model, and predicts the mean at each row of a table of settings. */
    public PredictionResult predict(Problem problem, Table data, Table at, Analysis analysis) {
        WorkingStudy study = toFit(problem);
        return jobs.run(study, Settings.defaults(), session -> forecaster.at(fitter.fit(study, data, analysis), at));
    }

    /** Fits the model, and finds the setting in the region at which its mean is highest or lowest. */
    public PredictionResult predict(
            Problem problem, Table data, PredictionResult.Extreme best, Analysis analysis, Settings settings) {
        WorkingStudy study = toFit(problem);
        return jobs.run(study, settings, session -> forecaster.best(fitter.fit(study, data, analysis), best, session));
    }

    /** Some keys shape a design only, and would ask for the runs that a fit has no use for. */
    private WorkingStudy toFit(Problem problem) {
        return reader.read(problem.without("existing", "prior-information", "max-replicates"));
    }

    /** Chooses the problem's runs to add most to the results so far, of which there may be none. */
    public NextResult next(Problem problem, Table data, Analysis analysis, Settings settings) {
        WorkingStudy study = reader.read(problem);
        return jobs.run(study, settings, session -> sequencer.next(study, data, analysis, session));
    }

    /** Finds the fewest runs whose optimal design finds a term with a given power, and confirms it by simulation. For a choice
     * problem that gives its runs, it finds the fewest respondents to that design. */
    public SizeResult size(Problem problem, String term, double power, Analysis analysis, Settings settings) {
        return size(problem, Question.about(term).withPower(power), analysis, settings);
    }

    /** The same for any question: several terms, a target, a one-sided test, or the width of an interval. */
    public SizeResult size(Problem problem, Question question, Analysis analysis, Settings settings) {
        // The problem's own runs are what is being asked for, and only keys such as existing need some to be read.
        WorkingStudy unsized = reader.read(problem.without("runs", "existing", "prior-information"));
        if (unsized.unit().isChoiceSet()
                && (unsized.versions().isPresent()
                        || problem.node().find("runs").isPresent())) {
            WorkingStudy survey = reader.read(problem);
            return jobs.run(survey, settings, session -> sizer.respondents(survey, question, analysis, session));
        }
        WorkingStudy study = reader.read(problem.withRuns(unsized.unit().runsIn(1)));
        return jobs.run(study, settings, session -> sizer.size(study, question, analysis, session));
    }

    /** Simulates and fits an experiment. A design with weights, or a built one, is rounded to the problem's runs. */
    public SimulationResult simulate(Problem problem, Plan plan, Analysis analysis, Settings settings) {
        return simulate(problem, plan, Question.about(), analysis, settings);
    }

    /** The same, with the tests that a question asks for. Its power and width play no part. */
    public SimulationResult simulate(
            Problem problem, Plan plan, Question question, Analysis analysis, Settings settings) {
        WorkingStudy study = reader.read(problem);
        return jobs.run(
                study, settings, session -> simulator.simulate(problem, study, plan, question, analysis, session));
    }

    /** Says where an engine's plugins come from, besides the class path. */
    public static final class Builder {
        private final List<Plugin> instances = new ArrayList<>();
        private final Map<Path, Path> folders = new LinkedHashMap<>();
        private ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Kiefer.class.getClassLoader());
        private boolean searchesClassPath = true;

        private Builder() {}

        /** Adds a plugin that needs no jar and no service file. */
        public Builder plugin(Plugin plugin) {
            instances.add(plugin);
            return this;
        }

        /** Adds the plugin jars in a folder. Its other jars are libraries that those plugins may use. */
        public Builder pluginFolder(Path folder) {
            folders.putIfAbsent(folder.toAbsolutePath().normalize(), folder);
            return this;
        }

        /** Searches this loader's class path, not that of the thread's context class loader. */
        public Builder classLoader(ClassLoader classLoader) {
            loader = classLoader;
            return this;
        }

        /** Uses only the plugins and folders that are added here. */
        public Builder withoutClassPath() {
            searchesClassPath = false;
            return this;
        }

        /** Loads the plugins. Two extensions of one kind with one name are an {@link InputException}. */
        public Kiefer build() {
            return Guice.createInjector(module()).getInstance(Kiefer.class);
        }

        /** Loads the plugins, for an injector of your own. */
        public KieferModule module() {
            return new KieferModule(catalog());
        }

        Catalog catalog() {
            PluginLoader plugins = new PluginLoader();
            if (searchesClassPath) {
                plugins.addClassPath(loader);
            }
            for (Path folder : folders.values()) {
                plugins.addFolder(folder, loader);
            }
            instances.forEach(plugins::addInstance);
            return plugins.catalog();
        }
    }
}
