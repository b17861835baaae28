/** Results for people to read: text, a web page and plots. */
@NullMarked
package dev.kiefer.report;

import org.jspecify.annotations.NullMarked;
