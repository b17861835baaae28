package dev.kiefer.optimizers.internal.orthogonal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic in the field whose order is a small prime power. An element's digits in base p are a polynomial. */
final class FiniteField {
    private final int prime;
    private final int order;

    /** The powers of a generator, and their inverse. */
    private final int[] powers;

    private final int[] logarithms;

    FiniteField(int order) {
        this.order = order;
        prime = smallestPrimeFactor(order);
        powers = new int[order - 1];
        logarithms = new int[order];
        // Try each rule xⁿ = remainder until the powers of x pass through every element but zero.
        for (int remainder = 1; !generate(remainder); remainder++) {
            Arrays.fill(logarithms, 0);
        }
    }

    static int smallestPrimeFactor(int number) {
        return IntStream.rangeClosed(2, number)
                .filter(divisor -> number % divisor == 0)
                .findFirst()
                .orElse(1);
    }

    /** The largest power of a prime that divides a number. */
    static int part(int number, int prime) {
        return number % prime == 0 ? prime * part(number / prime, prime) : 1;
    }

    static boolean exists(int order) {
        return order > 1 && part(order, smallestPrimeFactor(order)) == order;
    }

    private boolean generate(int remainder) {
        int element = 1;
        for (int exponent = 0; exponent < order - 1; exponent++) {
            if (element == 0 || (exponent > 0 && element == 1)) {
                return false;
            }
            powers[exponent] = element;
            logarithms[element] = exponent;
            int overflow = element * prime / order;
            element = element * prime % order;
            for (int k = 0; k < overflow; k++) {
                element = add(element, remainder);
            }
        }
        return element == 1;
    }

    int add(int a, int b) {
        return a == 0 || b == 0 ? a + b : (a + b) % prime + prime * add(a / prime, b / prime);
    }

    int subtract(int a, int b) {
        return add(a, multiply(b, prime - 1));
    }

    int multiply(int a, int b) {
        return a == 0 || b == 0 ? 0 : powers[(logarithms[a] + logarithms[b]) % (order - 1)];
    }

    int divide(int a, int b) {
        return multiply(a, powers[(order - 1 - logarithms[b]) % (order - 1)]);
    }

    /** An element that generates all but zero, and so is not a square if the order is odd. */
    int generator() {
        return powers[1 % (order - 1)];
    }

    boolean isSquare(int a) {
        return logarithms[a] % 2 == 0;
    }
}
