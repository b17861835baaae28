package dev.kiefer.glmm;

import dev.kiefer.api.InputException;

/** A way to get the information of one block. Declare one with {@code Extension.of(Approximation.class, ...)}. */
@FunctionalInterface
public interface Approximation {
    /** Prepares for one model, or refuses it with an {@link InputException} that names what to use instead. */
    BlockInformation prepare(Blocks blocks);
}
