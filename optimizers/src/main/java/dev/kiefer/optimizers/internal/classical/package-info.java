/** The textbook algorithms: Wynn's, the multiplicative, Fedorov's exchange and simulated annealing. */
@NullMarked
package dev.kiefer.optimizers.internal.classical;

import org.jspecify.annotations.NullMarked;
