package dev.kiefer.engine;

/** Hears how a long job is going. Calls never overlap, but may come from any of the job's threads. */
@FunctionalInterface
public interface Progress {
    /** What is being done, and the share of it, from zero to one, that is complete. */
    void report(String stage, double share);
}
