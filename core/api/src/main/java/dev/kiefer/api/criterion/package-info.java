/** What makes one design better than another. */
@NullMarked
package dev.kiefer.api.criterion;

import org.jspecify.annotations.NullMarked;
