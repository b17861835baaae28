/** The built-in types of model. */
@NullMarked
package dev.kiefer.models;

import org.jspecify.annotations.NullMarked;
