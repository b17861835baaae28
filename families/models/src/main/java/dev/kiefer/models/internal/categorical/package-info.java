/** Models of one outcome among several: multinomial responses and choices. */
@NullMarked
package dev.kiefer.models.internal.categorical;

import org.jspecify.annotations.NullMarked;
