/** Problems, the jobs that solve them, and their results. */
@SuppressWarnings("requires-transitive-automatic") // KieferModule is a Guice module.
module dev.kiefer.engine {
    requires transitive com.google.guice;
    requires transitive dev.kiefer.api;
    requires ojalgo;
    requires org.apache.commons.statistics.distribution;
    requires org.slf4j;

    // Guice has no descriptor, so nothing else would resolve what it needs.
    requires com.google.common;
    requires jakarta.inject;

    exports dev.kiefer.engine;

    // For the test kit, which is usually on the class path, where a qualified export would not reach it.
    exports dev.kiefer.engine.internal.formulation;
    exports dev.kiefer.engine.internal.study;
    exports dev.kiefer.engine.internal.work;

    uses dev.kiefer.api.Plugin;
}
