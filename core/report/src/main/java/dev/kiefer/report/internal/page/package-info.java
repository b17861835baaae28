/** The sections of each kind of report, as HTML. */
@NullMarked
package dev.kiefer.report.internal.page;

import org.jspecify.annotations.NullMarked;
