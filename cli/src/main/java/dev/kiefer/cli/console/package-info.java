/** The process's streams, progress bar, log and signals. */
@NullMarked
package dev.kiefer.cli.console;

import org.jspecify.annotations.NullMarked;
