/** Designs that obey the rules, however poor, and the rules that clash if there are none. */
@NullMarked
package dev.kiefer.engine.internal.feasible;

import org.jspecify.annotations.NullMarked;
