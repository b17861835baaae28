package dev.kiefer.formats.internal.input;

/** Keeps a spreadsheet from running a name such as {@code =1+1} as a formula, by an apostrophe in front of it. */
public final class FormulaGuard {
    private static final String STARTS = "=+-@\t\r";

    private FormulaGuard() {}

    /** The text as it is written to a CSV file. A sign alone and a signed number are harmless. */
    public static String add(String text) {
        boolean harmless = text.equals("+") || text.equals("-") || Numeral.isPlain(text);
        return !harmless && startsFormula(text) ? "'" + text : text;
    }

    /** The text that a cell stands for. Some programs write {@code ="text"} to the same end. */
    static String remove(String cell) {
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith("'") && startsFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean startsFormula(String text) {
        int first = 0;
        while (text.startsWith("'", first)) {
            first++;
        }
        return first < text.length() && STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
