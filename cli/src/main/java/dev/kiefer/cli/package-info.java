/** Starts the program, chooses the command and turns its outcome into an exit status. */
@NullMarked
package dev.kiefer.cli;

import org.jspecify.annotations.NullMarked;
