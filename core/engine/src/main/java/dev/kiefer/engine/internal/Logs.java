package dev.kiefer.engine.internal;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/** Loggers that keep the library silent: SLF4J itself complains on standard error if it is used with no provider. Log at the level TRACE, since a Logback that nobody has configured prints DEBUG on standard output. */
public final class Logs {
    private static final boolean HAS_PROVIDER = System.getProperty("slf4j.provider") != null
            || Logger.class.getClassLoader().getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider")
                    != null;

    private Logs() {}

    public static Logger of(Class<?> owner) {
        return HAS_PROVIDER ? LoggerFactory.getLogger(owner) : NOPLogger.NOP_LOGGER;
    }
}
