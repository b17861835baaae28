/** Writes results as text, JSON and tables, and puts files in place safely. */
@NullMarked
package dev.kiefer.cli.output;

import org.jspecify.annotations.NullMarked;
