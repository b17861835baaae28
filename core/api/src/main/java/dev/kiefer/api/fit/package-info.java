/** The optional capability of a model to be fitted to results, and to simulate them. */
@NullMarked
package dev.kiefer.api.fit;

import org.jspecify.annotations.NullMarked;
