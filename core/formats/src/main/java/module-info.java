/** Reads problems and tables, and writes results. */
module dev.kiefer.formats {
    requires transitive dev.kiefer.engine;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    exports dev.kiefer.formats;
}
