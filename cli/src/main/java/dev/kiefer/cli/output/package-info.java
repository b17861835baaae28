/** Puts the files of one command in place, all or none. */
@NullMarked
package dev.kiefer.cli.output;

import org.jspecify.annotations.NullMarked;
