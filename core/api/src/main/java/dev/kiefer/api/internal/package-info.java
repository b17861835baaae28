/** What the API shares with the engine alone. It may change in any release. */
@NullMarked
package dev.kiefer.api.internal;

import org.jspecify.annotations.NullMarked;
