package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Table;
import java.util.Arrays;

/** What the numbers that can be read only one way say about those, such as 1,234, that can be read in two. */
final class DecimalMarks {
    /** What the cells of one column show about one mark, the point or the comma. */
    private static final class Evidence {
        boolean isDecimal;
        boolean groups;
        int ambiguous;
    }

    private static final int POINT = 0;
    private static final int COMMA = 1;

    private final Evidence[][] evidence;

    DecimalMarks(Table table) {
        evidence = new Evidence[2][table.columns().size()];
        for (int column = 0; column < evidence[POINT].length; column++) {
            evidence[POINT][column] = new Evidence();
            evidence[COMMA][column] = new Evidence();
            for (int row = 0; row < table.rows(); row++) {
                note(table.text(row, column), column);
            }
        }
    }

    private void note(String cell, int column) {
        boolean[] has = {cell.indexOf('.') >= 0, cell.indexOf(',') >= 0};
        if (!has[POINT] && !has[COMMA]) {
            return;
        }
        Numeral numeral = Numeral.of(cell);
        if (numeral.isAmbiguous()) {
            evidence[has[POINT] ? POINT : COMMA][column].ambiguous++;
        } else if (numeral.needsPoint() || numeral.needsComma()) {
            int decimal = numeral.needsPoint() ? POINT : COMMA;
            evidence[decimal][column].isDecimal |= has[decimal];
            evidence[1 - decimal][column].groups |= has[1 - decimal];
        }
    }

    /** The value of an ambiguous cell, or NaN if the table does not settle it. */
    double resolve(String cell, Numeral numeral, int column) {
        int mark = cell.indexOf('.') >= 0 ? POINT : COMMA;
        double asDecimal = mark == POINT ? numeral.withPoint() : numeral.withComma();
        double asGroup = mark == POINT ? numeral.withComma() : numeral.withPoint();
        Evidence own = evidence[mark][column];
        boolean otherInColumn = evidence[1 - mark][column].isDecimal;
        boolean decimal = Arrays.stream(evidence[mark]).anyMatch(each -> each.isDecimal);
        boolean groups = Arrays.stream(evidence[mark]).anyMatch(each -> each.groups);
        boolean otherDecimal = Arrays.stream(evidence[1 - mark]).anyMatch(each -> each.isDecimal);
        if (groups) {
            return decimal ? Double.NaN : asGroup;
        }
        if (own.isDecimal && !otherInColumn) {
            return asDecimal;
        }
        if (!otherDecimal) {
            return decimal || mark == POINT ? asDecimal : Double.NaN;
        }
        // A column of whole numbers such as 52,407 beside columns of decimal points. Points are never taken so, since
        // they are what a run sheet holds before someone adds results with decimal commas.
        return mark == COMMA && !decimal && !otherInColumn && own.ambiguous > 1 ? asGroup : Double.NaN;
    }
}
