/** Response distributions, links, and the models that turn a unit into information. */
@NullMarked
package dev.kiefer.api.model;

import org.jspecify.annotations.NullMarked;
