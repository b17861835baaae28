/** Normal responses whose variance or transformation has parameters too. */
@NullMarked
package dev.kiefer.models.internal.normal;

import org.jspecify.annotations.NullMarked;
