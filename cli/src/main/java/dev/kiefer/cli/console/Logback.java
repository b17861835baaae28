package dev.kiefer.cli.console;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.ConsoleAppender;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;
import org.slf4j.spi.LocationAwareLogger;

/** Logback, configured in code to write to standard error. It starts when this class is first used. */
final class Logback {
    private static final LoggerContext CONTEXT = start();

    private Logback() {}

    static void log(
            String name, Level level, String pattern, Object @Nullable [] arguments, @Nullable Throwable cause) {
        LocationAwareLogger logger = CONTEXT.getLogger(name);
        logger.log(null, Logback.class.getName(), level.toInt(), pattern, arguments, cause);
    }

    private static LoggerContext start() {
        LoggerContext context = new LoggerContext();
        context.setMDCAdapter(new LogbackMDCAdapter());
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setPattern("%5relative ms %-5level %logger{0}: %message%n");
        encoder.start();
        ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
        appender.setContext(context);
        appender.setTarget("System.err");
        appender.setEncoder(encoder);
        appender.start();
        context.getLogger(org.slf4j.Logger.ROOT_LOGGER_NAME).addAppender(appender);
        context.getLogger(org.slf4j.Logger.ROOT_LOGGER_NAME).setLevel(ch.qos.logback.classic.Level.TRACE);
        context.start();
        return context;
    }
}
