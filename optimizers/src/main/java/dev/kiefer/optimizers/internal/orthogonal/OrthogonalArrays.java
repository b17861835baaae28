package dev.kiefer.optimizers.internal.orthogonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Builds arrays in which every pair of columns shows every pair of levels equally often. They are optimal for main effects
 * whenever the runs carry equal weight, and local search cannot find large ones. The constructions are the classical ones of
 * Rao and Hamming, of Addelman and Kempthorne, and of Paley.
 */
final class OrthogonalArrays {
    private static final int[][] NONE = {};

    private OrthogonalArrays() {}

    /** An array with this many rows and these numbers of levels, if the constructions give one. */
    static Optional<int[][]> of(int rows, int[] levels) {
        int prime = FiniteField.smallestPrimeFactor(
                Arrays.stream(levels).filter(count -> count > 1).findFirst().orElse(1));
        if (prime == 1) {
            return Optional.of(new int[rows][levels.length]);
        }
        // Each factor's level is split into a part for this prime and the rest, and the two arrays are crossed.
        int[] own = Arrays.stream(levels)
                .map(count -> FiniteField.part(count, prime))
                .toArray();
        int[] rest =
                IntStream.range(0, levels.length).map(j -> levels[j] / own[j]).toArray();
        for (int size = rows; size > 1; size--) {
            Optional<int[][]> others = rows % size == 0 ? of(rows / size, rest) : Optional.empty();
            int[][] array = others.isEmpty()
                    ? NONE
                    : stacked(size, Arrays.stream(own).max().orElseThrow(), (int)
                            Arrays.stream(own).filter(count -> count > 1).count());
            if (array.length > 0) {
                int[][] crossed = new int[rows][levels.length];
                for (int i = 0; i < rows; i++) {
                    for (int j = 0, column = 0; j < levels.length; j++) {
                        crossed[i][j] = others.orElseThrow()[i / size][j] * own[j]
                                + (own[j] > 1 ? array[i % size][column++] % own[j] : 0);
                    }
                }
                return Optional.of(crossed);
            }
        }
        return Optional.empty();
    }

    /** Arrays on q levels, one below another, whose rows add up to the number wanted. Each has its levels shifted. */
    private static int[][] stacked(int rows, int q, int columns) {
        List<int[][]> blocks = blocks(rows, q, columns);
        int[][][] last = new int[rows + 1][][];
        last[0] = NONE;
        for (int total = 1; total <= rows; total++) {
            for (int[][] block : blocks) {
                last[total] = block.length <= total && last[total - block.length] != null ? block : last[total];
            }
        }
        int[][] array = last[rows] == null ? NONE : new int[rows][columns];
        RandomGenerator random = new SplittableRandom(rows);
        for (int total = array.length; total > 0; total -= last[total].length) {
            for (int j = 0; j < columns; j++) {
                int shift = random.nextInt(q);
                for (int i = 0; i < last[total].length; i++) {
                    array[total - 1 - i][j] = (last[total][i][j] + shift) % q;
                }
            }
        }
        return array;
    }

    /** The smallest array of each family that has enough columns and not too many rows. */
    private static List<int[][]> blocks(int rows, int q, int columns) {
        FiniteField field = new FiniteField(q);
        List<int[][]> bases = new ArrayList<>();
        bases.add(table(q, 1, (i, j) -> i));
        if (2 * q * q <= rows) {
            bases.add(q % 2 == 1 ? addelmanKempthorne(field, q) : halved(q));
        }
        for (int order = 12; q == 2 && order <= Math.min(rows, 2 * columns + 8); order += 4) {
            if (FiniteField.exists(order - 1)) {
                bases.add(paley(order - 1));
            } else if (order % 8 == 4 && FiniteField.exists(order / 2 - 1)) {
                bases.add(doubledPaley(order / 2 - 1));
            }
        }
        List<int[][]> blocks = new ArrayList<>();
        for (int[][] base : bases) {
            int[][] block = base;
            while (block[0].length < columns && block.length * q <= rows) {
                int[][] small = block;
                int width = small[0].length;
                block = table(
                        small.length * q,
                        width * q + 1,
                        (i, j) -> j == width * q
                                ? i % q
                                : field.add(small[i / q][j % width], field.multiply(i % q, j / width)));
            }
            if (block[0].length >= columns) {
                blocks.add(block);
            }
        }
        return blocks;
    }

    /** 2q² rows and 2q + 1 columns for odd q: lines and parabolas in x, with a non-square k in the second half. */
    private static int[][] addelmanKempthorne(FiniteField field, int q) {
        int four = field.add(field.add(1, 1), field.add(1, 1));
        return table(2 * q * q, 2 * q + 1, (i, j) -> {
            int k = i < q * q ? 1 : field.generator();
            int x = i / q % q;
            int m = j % q;
            int shift = field.divide(field.multiply(field.multiply(m, m), field.subtract(k, 1)), four);
            int curve = j < q
                    ? field.add(field.multiply(m, x), field.divide(shift, k))
                    : field.add(field.multiply(field.multiply(k, x), field.add(x, m)), shift);
            return j == 2 * q ? x : field.add(curve, i % q);
        });
    }

    /** 2q² rows and 2q + 1 columns for even q, from the products in the field of order 2q without their top bit. */
    private static int[][] halved(int q) {
        FiniteField larger = new FiniteField(2 * q);
        return table(2 * q * q, 2 * q + 1, (i, j) -> (j == 2 * q ? i / q : larger.multiply(i / q, j) ^ i) % q);
    }

    /** q + 1 rows and q columns on two levels, for q ≡ 3 modulo 4: whether each difference is a square. */
    private static int[][] paley(int q) {
        FiniteField field = new FiniteField(q);
        return table(q + 1, q, (i, j) -> i < q && field.isSquare(field.subtract(i, j)) ? 1 : 0);
    }

    /** 2(q + 1) rows and 2q + 1 columns on two levels, for q ≡ 1 modulo 4: a Hadamard matrix over its first column. */
    private static int[][] doubledPaley(int q) {
        FiniteField field = new FiniteField(q);
        IntBinaryOperator negative = (i, j) -> {
            int a = i / 2;
            int b = j / 2;
            if (a == b) {
                return i % 2 | j % 2;
            }
            return (i % 2 & j % 2) ^ (a == q || b == q || field.isSquare(field.subtract(a, b)) ? 0 : 1);
        };
        return table(2 * q + 2, 2 * q + 1, (i, j) -> negative.applyAsInt(i, j + 1) ^ negative.applyAsInt(i, 0));
    }

    private static int[][] table(int rows, int columns, IntBinaryOperator element) {
        return IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .map(j -> element.applyAsInt(i, j))
                        .toArray())
                .toArray(int[][]::new);
    }
}
