package dev.kiefer.engine;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import dev.kiefer.engine.internal.assess.Assessor;
import dev.kiefer.engine.internal.assess.Plans;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Fitter;
import dev.kiefer.engine.internal.next.Sequencer;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.read.StudyReader;
import dev.kiefer.engine.internal.simulate.Sizer;
import dev.kiefer.engine.internal.sweep.Sweeper;

/** Binds {@link Kiefer} as a singleton. Install it in your own injector to have the engine injected. */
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
        Provider<Injector> injector = binder.getProvider(Injector.class);
        Provider<StudyReader> reader = bind(binder, StudyReader.class, () -> new StudyReader(catalog));
        Provider<Designer> designer = bind(binder, Designer.class, () -> new Designer());
        Provider<Plans> plans = bind(binder, Plans.class, () -> new Plans(reader.get(), designer.get()));
        bind(binder, Assessor.class, () -> new Assessor(plans.get()));
        bind(binder, Sweeper.class, () -> new Sweeper(reader.get(), designer.get()));
        bind(binder, Fitter.class, () -> new Fitter());
        bind(binder, Sequencer.class, () -> new Sequencer(designer.get()));
        bind(binder, Sizer.class, () -> new Sizer(designer.get()));
        Provider<Kiefer> engine = () -> new Kiefer(catalog, injector.get());
        binder.bind(Kiefer.class).toProvider(engine).in(Scopes.SINGLETON);
    }

    private static <T> Provider<T> bind(Binder binder, Class<T> part, Provider<T> provider) {
        binder.bind(part).toProvider(provider);
        return binder.getProvider(part);
    }
}
