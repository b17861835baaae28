/** Results in words and tables, for a terminal and for a page. */
@NullMarked
package dev.kiefer.report.internal.text;

import org.jspecify.annotations.NullMarked;
