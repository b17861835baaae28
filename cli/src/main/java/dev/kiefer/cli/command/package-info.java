/** The commands, and the options and services that they share. */
@NullMarked
package dev.kiefer.cli.command;

import org.jspecify.annotations.NullMarked;
