/** The figures that suit a design. They are chosen by the shape of the problem, never by the name of a plugin. */
@NullMarked
package dev.kiefer.report.internal.figure;

import org.jspecify.annotations.NullMarked;
