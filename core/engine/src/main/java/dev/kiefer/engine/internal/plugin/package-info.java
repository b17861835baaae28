/** Finds plugins, lists their extensions, and names the one that is at fault. */
@NullMarked
package dev.kiefer.engine.internal.plugin;

import org.jspecify.annotations.NullMarked;
