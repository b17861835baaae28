/** The engine's workings. Nothing in or below this package is public API. */
@NullMarked
package dev.kiefer.engine.internal;

import org.jspecify.annotations.NullMarked;
