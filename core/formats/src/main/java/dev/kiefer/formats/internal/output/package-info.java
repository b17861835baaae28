/** Results as JSON and as tables, and the schema of problem files. */
@NullMarked
package dev.kiefer.formats.internal.output;

import org.jspecify.annotations.NullMarked;
