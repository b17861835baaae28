/** Contract tests: extend the one for an extension point, and it checks what the engine relies on. */
@NullMarked
package dev.kiefer.testkit;

import org.jspecify.annotations.NullMarked;
