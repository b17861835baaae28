package dev.kiefer.formats.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The parts of a cell's look that bear on its meaning. */
record CellStyle(NumberFormat format, boolean isStruck) {
    static final CellStyle PLAIN = new CellStyle(NumberFormat.NUMBER, false);

    /** The styles of a workbook, in the order by which its cells name them. */
    static List<CellStyle> read(XmlPart xml) {
        Map<Integer, NumberFormat> formats = new HashMap<>();
        BitSet struckFonts = new BitSet();
        int fonts = 0;
        List<CellStyle> styles = new ArrayList<>();
        String section = "";
        while (xml.nextWithin(0)) {
            section = xml.depth() == 2 ? xml.name() : section;
            switch (section + "/" + xml.name()) {
                case "numFmts/numFmt" ->
                    formats.put(xml.integer("numFmtId", 0), NumberFormat.of(xml.attribute("formatCode")));
                case "fonts/font" -> fonts++;
                case "fonts/strike" ->
                    struckFonts.set(fonts - 1, xml.attribute("val").isEmpty() || xml.flag("val"));
                case "cellXfs/xf" ->
                    styles.add(new CellStyle(
                            formats.computeIfAbsent(xml.integer("numFmtId", 0), NumberFormat::builtIn),
                            struckFonts.get(xml.integer("fontId", 0))));
                default -> {}
            }
        }
        return styles;
    }
}
