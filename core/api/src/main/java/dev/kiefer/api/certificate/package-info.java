/** The extension point for proofs that no design is much better than a given one. */
@NullMarked
package dev.kiefer.api.certificate;

import org.jspecify.annotations.NullMarked;
