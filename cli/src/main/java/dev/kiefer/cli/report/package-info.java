/** The HTML report: one file that opens offline. Nothing here is loaded unless a report or plots are asked for. */
@NullMarked
package dev.kiefer.cli.report;

import org.jspecify.annotations.NullMarked;
