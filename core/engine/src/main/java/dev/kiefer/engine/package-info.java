/** The engine: it finds the plugins, reads a problem and runs the pipelines. */
@NullMarked
package dev.kiefer.engine;

import org.jspecify.annotations.NullMarked;
