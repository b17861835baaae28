package dev.kiefer.engine;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import dev.kiefer.engine.internal.assess.Assessor;
import dev.kiefer.engine.internal.assess.DiagnosingDesigner;
import dev.kiefer.engine.internal.assess.Plans;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Fitter;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.next.Sequencer;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.plugin.JobRunner;
import dev.kiefer.engine.internal.precision.TargetAppraiser;
import dev.kiefer.engine.internal.predict.Forecaster;
import dev.kiefer.engine.internal.read.StudyReader;
import dev.kiefer.engine.internal.simulate.Simulator;
import dev.kiefer.engine.internal.simulate.Sizer;
import dev.kiefer.engine.internal.sweep.Sweeper;

/**
 * Binds {@link Kiefer} as a singleton, and the stages that it is made of. Install it in your own injector to have the engine
 * injected. To replace {@link Certifiers} or {@link WorkerSource}, bind them with {@code Modules.override}.
 */
public final class KieferModule implements Module {
    private final Catalog catalog;

    /** An engine with the plugins on the class path. For others, use {@link Kiefer.Builder#module()}. */
    public KieferModule() {
        this(Kiefer.builder().catalog());
    }

    KieferModule(Catalog catalog) {
        this.catalog = catalog;
    }

    // Every part has a provider. To call an @Inject constructor Guice would generate a class, which is slow, and which
    // makes Java 24 and later print a warning unless the whole program is started with a flag.
    @Override
    public void configure(Binder binder) {
        Provider<Certifiers> certifiers = bind(binder, Certifiers.class, () -> installed -> installed);
        Provider<WorkerSource> workers = bind(binder, WorkerSource.class, WorkerSource::standard);
        Provider<JobRunner> jobs = bind(binder, JobRunner.class, () -> new JobRunner(catalog, workers.get()));
        Provider<StudyReader> reader = bind(binder, StudyReader.class, () -> new StudyReader(catalog));
        Provider<Formulator> formulator = bind(binder, Formulator.class, () -> new Formulator(certifiers.get()));
        Provider<Designer> designer = bind(binder, Designer.class, () -> new Designer(formulator.get()));
        Provider<Plans> plans = bind(binder, Plans.class, () -> new Plans(reader.get(), designer.get()));
        Provider<TargetAppraiser> appraiser =
                bind(binder, TargetAppraiser.class, () -> new TargetAppraiser(formulator.get()));
        Provider<DiagnosingDesigner> diagnosing = bind(
                binder,
                DiagnosingDesigner.class,
                () -> new DiagnosingDesigner(reader.get(), designer.get(), appraiser.get(), formulator.get()));
        Provider<Assessor> assessor =
                bind(binder, Assessor.class, () -> new Assessor(reader.get(), plans.get(), formulator.get()));
        Provider<Sweeper> sweeper =
                bind(binder, Sweeper.class, () -> new Sweeper(reader.get(), designer.get(), appraiser.get()));
        Provider<Fitter> fitter = bind(binder, Fitter.class, Fitter::new);
        Provider<Forecaster> forecaster = bind(binder, Forecaster.class, Forecaster::new);
        Provider<Sequencer> sequencer =
                bind(binder, Sequencer.class, () -> new Sequencer(designer.get(), formulator.get()));
        Provider<Sizer> sizer = bind(binder, Sizer.class, () -> new Sizer(designer.get(), formulator.get()));
        Provider<Simulator> simulator = bind(binder, Simulator.class, () -> new Simulator(plans.get()));
        bind(
                binder,
                Kiefer.class,
                () -> new Kiefer(
                        catalog,
                        reader.get(),
                        jobs.get(),
                        designer.get(),
                        appraiser.get(),
                        diagnosing.get(),
                        assessor.get(),
                        sweeper.get(),
                        fitter.get(),
                        forecaster.get(),
                        sequencer.get(),
                        sizer.get(),
                        simulator.get()));
    }

    private static <T> Provider<T> bind(Binder binder, Class<T> part, Provider<T> provider) {
        binder.bind(part).toProvider(provider).in(Scopes.SINGLETON);
        return binder.getProvider(part);
    }
}
