/** Results in words, tables and figures. */
module dev.kiefer.report {
    requires transitive dev.kiefer.formats;
    requires commons.jvm;
    requires kotlin.stdlib;
    requires plot.stem.jvm;
    requires lets.plot.kotlin.jvm;

    exports dev.kiefer.report;
}
