/** Figures as SVG, drawn by Lets-Plot. This package knows nothing of designs. */
@NullMarked
package dev.kiefer.report.internal.plot;

import org.jspecify.annotations.NullMarked;
