/** Reads problem files, tables and saved results in the forms in which people really save them. */
@NullMarked
package dev.kiefer.formats.internal.input;

import org.jspecify.annotations.NullMarked;
