package dev.kiefer.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C during a search into a request to stop it, so that the user still gets the best result so far. */
public final class Interruption {
    /** How long the result may take after Ctrl-C, before the process ends without one. */
    private static final int GRACE_SECONDS = 30;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile boolean working;
    private volatile int status;

    /** One that only {@link #request()} sets off. */
    public Interruption() {}

    /** One that the JVM sets off when a signal asks it to shut down. */
    public static Interruption onShutdown() {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::awaitResult, "kiefer-interruption"));
        return interruption;
    }

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    /** Says that from now on there is something to wait for. Before it, Ctrl-C ends the process at once. */
    public void startWork() {
        working = true;
    }

    /** Ends the process with a status, also if it is already shutting down. */
    public void exit(int exitStatus) {
        status = exitStatus;
        finished.countDown();
        System.exit(exitStatus);
    }

    private void awaitResult() {
        if (finished.getCount() == 0 || !working) {
            return;
        }
        request();
        try {
            if (finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(status);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
