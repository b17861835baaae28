/** What the algorithms share: moving, merging and dropping a design's support points, and what an objective costs. */
@NullMarked
package dev.kiefer.optimizers.internal.support;

import org.jspecify.annotations.NullMarked;
