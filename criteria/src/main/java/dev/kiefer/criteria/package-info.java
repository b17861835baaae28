/** The built-in criteria. */
@NullMarked
package dev.kiefer.criteria;

import org.jspecify.annotations.NullMarked;
