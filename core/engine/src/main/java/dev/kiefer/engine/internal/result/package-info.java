/** The values behind the public interfaces of the results. */
@NullMarked
package dev.kiefer.engine.internal.result;

import org.jspecify.annotations.NullMarked;
