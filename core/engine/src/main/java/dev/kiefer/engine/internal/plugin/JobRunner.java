package dev.kiefer.engine.internal.plugin;

import dev.kiefer.api.InputException;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.WorkerSource;
import dev.kiefer.engine.internal.study.Mixtures;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.work.Session;
import java.util.function.Function;

/** Runs each job in a session of its own, and names the plugin or the model that makes it fail. */
public final class JobRunner {
    private final Catalog catalog;
    private final WorkerSource workers;

    public JobRunner(Catalog catalog, WorkerSource workers) {
        this.catalog = catalog;
        this.workers = workers;
    }

    public <T> T run(Study study, Settings settings, Function<Session, T> job) {
        try (Session session = new Session(settings, workers)) {
            return job.apply(session);
        } catch (InputException refusal) {
            throw ModelName.at(study, refusal.location()).in(Mixtures.explain(study, refusal));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            new Blame(catalog, study.plugins().keySet()).accuse(failure);
            throw failure;
        }
    }
}
