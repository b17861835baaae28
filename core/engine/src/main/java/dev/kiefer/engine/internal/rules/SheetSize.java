package dev.kiefer.engine.internal.rules;

import java.util.OptionalInt;

/**
 * What a rule may know of the sheet that it is to hold on.
 *
 * @param isCounted false for an approximate design, which has only shares
 * @param rows the number of rows, unless that is still to be chosen
 */
public record SheetSize(boolean isCounted, OptionalInt rows) {}
