/** Rules on a design as a whole, such as quotas and budgets. */
@NullMarked
package dev.kiefer.api.rule;

import org.jspecify.annotations.NullMarked;
