/** Factors, the settings that they allow, and designs on those settings. */
@NullMarked
package dev.kiefer.api.region;

import org.jspecify.annotations.NullMarked;
