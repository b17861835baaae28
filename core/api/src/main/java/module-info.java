/** What plugins implement, and the numerics that they share. */
module dev.kiefer.api {
    requires static transitive org.jspecify;
    requires ojalgo;

    exports dev.kiefer.api;
    exports dev.kiefer.api.certificate;
    exports dev.kiefer.api.criterion;
    exports dev.kiefer.api.expression;
    exports dev.kiefer.api.fit;
    exports dev.kiefer.api.model;
    exports dev.kiefer.api.numeric;
    exports dev.kiefer.api.optimizer;
    exports dev.kiefer.api.prior;
    exports dev.kiefer.api.region;
    exports dev.kiefer.api.rule;
    exports dev.kiefer.api.standard;

    // For Kiefer's own plugins, which may be on the class path, where a qualified export would not reach them.
    exports dev.kiefer.api.internal;
}
