/** What large-sample theory expects of a design: standard errors, power, aliasing and the precision of predictions. */
@NullMarked
package dev.kiefer.engine.internal.precision;

import org.jspecify.annotations.NullMarked;
