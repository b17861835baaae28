/** Criteria for telling the model from a rival, T and KL, and the search for the closest rival. */
@NullMarked
package dev.kiefer.criteria.internal.discrimination;

import org.jspecify.annotations.NullMarked;
