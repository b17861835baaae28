/** Reads problems and tables, and writes results. */
@SuppressWarnings("module") // The report module is built later.
module dev.kiefer.formats {
    requires transitive dev.kiefer.engine;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    exports dev.kiefer.formats;
    exports dev.kiefer.formats.internal.output to
            dev.kiefer.report;
}
