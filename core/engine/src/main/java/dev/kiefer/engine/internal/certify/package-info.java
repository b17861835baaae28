/** Bounds how good any design can be. Every certificate is made here. */
@NullMarked
package dev.kiefer.engine.internal.certify;

import org.jspecify.annotations.NullMarked;
