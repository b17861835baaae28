/** The built-in links, each accurate far into its tails. */
@NullMarked
package dev.kiefer.links;

import org.jspecify.annotations.NullMarked;
