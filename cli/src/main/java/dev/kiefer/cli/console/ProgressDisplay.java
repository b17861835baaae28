package dev.kiefer.cli.console;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only once the work has lasted a while, so that quick jobs never load it. */
final class ProgressDisplay {
    private static final int WIDTH = 78;
    private static final int STAGE_WIDTH = 32;

    private final PrintStream terminal;
    private final long showFrom;
    private @Nullable Bar bar;

    ProgressDisplay(PrintStream terminal, Duration patience) {
        this.terminal = terminal;
        this.showFrom = System.nanoTime() + patience.toNanos();
    }

    synchronized void show(String stage, double share) {
        if (System.nanoTime() - showFrom < 0) {
            return;
        }
        if (bar == null) {
            bar = new Bar(terminal);
        }
        bar.show(stage, share);
    }

    /** Wipes the bar, so that a message can take its line. */
    synchronized void clear() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    private static final class Bar {
        private final PrintStream terminal;
        private final ProgressBar bar;
        private boolean closed;

        Bar(PrintStream terminal) {
            this.terminal = terminal;
            // With a consumer of our own, the library does not probe the terminal with native code.
            this.bar = new ProgressBarBuilder()
                    .setInitialMax(100)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(150)
                    .continuousUpdate()
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }

        void show(String stage, double share) {
            bar.setExtraMessage((stage + " ".repeat(STAGE_WIDTH)).substring(0, STAGE_WIDTH));
            bar.stepTo((long) (100 * Math.max(0, Math.min(1, share))));
        }

        private synchronized void draw(String line) {
            if (!closed) {
                terminal.print("\r" + line);
            }
        }

        void close() {
            bar.close();
            synchronized (this) {
                closed = true;
                terminal.print("\r" + " ".repeat(WIDTH) + "\r");
            }
        }
    }
}
