package dev.kiefer.engine;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import dev.kiefer.engine.internal.plugin.Catalog;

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

    @Override
    public void configure(Binder binder) {
        Provider<Injector> injector = binder.getProvider(Injector.class);
        Provider<Kiefer> engine = () -> new Kiefer(catalog, injector.get());
        binder.bind(Catalog.class).toInstance(catalog);
        binder.bind(Kiefer.class).toProvider(engine).in(Scopes.SINGLETON);
    }
}
