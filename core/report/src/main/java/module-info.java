/** Results in words, tables and figures. */
module dev.kiefer.report {
    requires transitive dev.kiefer.formats;
    requires kotlin.stdlib;
    requires lets.plot.kotlin.jvm;

    exports dev.kiefer.report;
}
