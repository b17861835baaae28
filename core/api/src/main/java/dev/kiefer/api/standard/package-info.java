/** Designs that follow a rule, which optimal designs are compared with. */
@NullMarked
package dev.kiefer.api.standard;

import org.jspecify.annotations.NullMarked;
