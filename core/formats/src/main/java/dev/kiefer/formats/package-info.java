/** Reads problem files and tables, and writes results as JSON, CSV and XLSX, as the command line does. */
@NullMarked
package dev.kiefer.formats;

import org.jspecify.annotations.NullMarked;
