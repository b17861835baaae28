/** How a plugin declares its extensions and their options, and how it reports bad input. */
@NullMarked
package dev.kiefer.api;

import org.jspecify.annotations.NullMarked;
