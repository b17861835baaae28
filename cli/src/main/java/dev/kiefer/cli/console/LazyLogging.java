package dev.kiefer.cli.console;

import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** An SLF4J provider that starts Logback only when a message passes the threshold, which most runs never have. */
public final class LazyLogging implements SLF4JServiceProvider {
    private static volatile Console.Detail detail = Console.Detail.NORMAL;

    /** Chooses this provider. Call it before any logger is made. */
    public static void install() {
        System.setProperty("slf4j.provider", LazyLogging.class.getName());
        System.setProperty("slf4j.internal.verbosity", "WARN");
    }

    public static void setDetail(Console.Detail wanted) {
        detail = wanted;
    }

    @Override
    public ILoggerFactory getLoggerFactory() {
        return Gate::new;
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new NOPMDCAdapter();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0";
    }

    @Override
    public void initialize() {}

    private static final class Gate extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1;

        Gate(String name) {
            this.name = name;
        }

        @Override
        public boolean isTraceEnabled() {
            return isDebugEnabled();
        }

        @Override
        public boolean isDebugEnabled() {
            return detail == Console.Detail.VERBOSE;
        }

        @Override
        public boolean isInfoEnabled() {
            return isDebugEnabled();
        }

        @Override
        public boolean isWarnEnabled() {
            return detail != Console.Detail.QUIET;
        }

        @Override
        public boolean isErrorEnabled() {
            return true;
        }

        @Override
        protected String getFullyQualifiedCallerName() {
            return Gate.class.getName();
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                Object @Nullable [] arguments,
                @Nullable Throwable cause) {
            Logback.log(name, level, pattern, arguments, cause);
        }
    }
}
