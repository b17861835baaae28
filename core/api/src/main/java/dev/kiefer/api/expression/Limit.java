package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;

/** The bounds on what one expression or formula may cost. Each is checked before the work that it guards. */
enum Limit {
    LENGTH("expression length", 20_000, "characters"),
    NESTING("expression depth", 100, "nested brackets, signs or powers"),
    CHAIN("expression depth", 500, "operations in a chain"),
    TERMS("expanded formula terms", 2_000, "terms"),
    PRODUCTS("expanded formula terms", 2_000_000, "products while expanding"),
    COLUMNS("formula columns", 500, "columns");

    private final String title;
    private final int most;
    private final String unit;

    Limit(String title, int most, String unit) {
        this.title = title;
        this.most = most;
        this.unit = unit;
    }

    void check(double amount, Location where) {
        if (amount > most) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    where,
                    "this is beyond the limit on " + title + ", which is " + most + " " + unit,
                    "Write a simpler expression, or a model with fewer terms.");
        }
    }
}
