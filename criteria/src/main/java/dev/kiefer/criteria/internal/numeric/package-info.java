/** The numerical pieces that several criteria share. */
@NullMarked
package dev.kiefer.criteria.internal.numeric;

import org.jspecify.annotations.NullMarked;
