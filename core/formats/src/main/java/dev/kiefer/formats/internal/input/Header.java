package dev.kiefer.formats.internal.input;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The row of a grid that names the columns; any rows above it are a title.
 *
 * @param matches how many of the expected names it has
 * @param names how many cells it has that are not blank
 */
record Header(int row, int matches, int names) {
    /** The header is looked for in so many rows. */
    static final int DEPTH = 200;

    /**
     * Takes the row with the most expected names. If there are none, takes the fullest row above the first numbers.
     *
     * @param expected names in lower case
     */
    static Header find(Grid grid, Set<String> expected) {
        int depth = Math.min(grid.rows(), DEPTH);
        int widest = 0;
        Header best = new Header(0, 0, 0);
        for (int row = 0; row < depth; row++) {
            List<String> cells = grid.filled(row);
            Set<String> found = new HashSet<>();
            for (String cell : cells) {
                found.add(FormulaGuard.remove(cell).toLowerCase(Locale.ROOT));
            }
            found.retainAll(expected);
            Header candidate = new Header(row, found.size(), cells.size());
            best = candidate.beats(best) ? candidate : best;
            widest = Math.max(widest, cells.size());
        }
        return best.matches > 0 || depth == 0 ? best : aboveNumbers(grid, depth, widest);
    }

    private static Header aboveNumbers(Grid grid, int depth, int widest) {
        Header fullest = new Header(0, 0, grid.filled(0).size());
        for (int row = 1; row < depth; row++) {
            List<String> cells = grid.filled(row);
            long numbers = cells.stream().filter(Numeral::isNumber).count();
            if (numbers > 0 && 2 * cells.size() > widest && 2 * fullest.names >= widest) {
                return fullest;
            }
            if (numbers == 0 && cells.size() >= fullest.names && !cells.stream().allMatch(Grid::isBracketed)) {
                fullest = new Header(row, 0, cells.size());
            }
        }
        return new Header(0, 0, grid.filled(0).size());
    }

    boolean beats(Header other) {
        return matches != other.matches ? matches > other.matches : names > other.names;
    }
}
