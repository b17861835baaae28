package dev.kiefer.formats.internal.input;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The list of a workbook's sheets, and the text, styles and calendar that they share. */
final class Workbook {
    /** Excel counts a 29 February 1900 that never was, so for later dates its first day is one too early. */
    private static final LocalDate USUAL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final LocalDate OLD_MAC_DAY_ZERO = LocalDate.of(1904, 1, 1);

    private final FileContent file;
    private final WorkbookParts parts;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private List<CellStyle> styles = List.of();
    private LocalDate dayZero = USUAL_DAY_ZERO;
    private boolean awaitsCalculation;

    /** A sheet, and the part that holds its cells. */
    record Tab(String name, String part, boolean isHidden) {}

    Workbook(FileContent file, WorkbookParts parts) throws IOException {
        this.file = file;
        this.parts = parts;
        if (parts.has("xl/workbook.bin") || parts.has("content.xml") || parts.has("index/document.iwa")) {
            throw file.malformed(
                    0,
                    "the file is an ODS, XLSB or Numbers workbook, which Kiefer does not read",
                    "Save it as XLSX or CSV.");
        }
        String main = target(parts.links(""), "officeDocument").orElse("xl/workbook.xml");
        List<WorkbookParts.Link> links = parts.links(main);
        try (XmlPart xml = parts.open(main)) {
            readContents(xml, links);
        }
        Optional<String> shared = target(links, "sharedStrings");
        if (shared.isPresent()) {
            try (XmlPart xml = parts.open(shared.get())) {
                readStrings(xml);
            }
        }
        Optional<String> looks = target(links, "styles");
        if (looks.isPresent()) {
            try (XmlPart xml = parts.open(looks.get())) {
                styles = CellStyle.read(xml);
            }
        }
    }

    private static Optional<String> target(List<WorkbookParts.Link> links, String kind) {
        return links.stream()
                .filter(link -> link.kind().equals(kind))
                .map(WorkbookParts.Link::target)
                .findFirst();
    }

    private void readContents(XmlPart xml, List<WorkbookParts.Link> links) {
        Map<String, String> unclaimed = new HashMap<>();
        Set<String> targets = new HashSet<>();
        links.stream()
                .filter(link -> targets.add(link.target()))
                .forEach(link -> unclaimed.put(link.id(), link.target()));
        while (xml.nextWithin(0)) {
            if (xml.name().equals("workbookPr") && xml.flag("date1904")) {
                dayZero = OLD_MAC_DAY_ZERO;
            } else if (xml.name().equals("calcPr")) {
                awaitsCalculation = xml.flag("fullCalcOnLoad");
            } else if (xml.name().equals("sheet") && !xml.attribute("id").isEmpty()) {
                String part = unclaimed.remove(xml.attribute("id"));
                if (part == null) {
                    throw WorkbookParts.damaged(file);
                }
                String state = xml.attribute("state");
                tabs.add(new Tab(xml.attribute("name"), part, !state.isEmpty() && !state.equals("visible")));
                Limit.SHEETS.check(tabs.size(), file.line(0));
            }
        }
        if (tabs.isEmpty()) {
            throw WorkbookParts.damaged(file);
        }
    }

    private void readStrings(XmlPart xml) {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
                strings.add(xml.richText());
            }
        }
    }

    List<Tab> tabs() {
        return tabs;
    }

    XmlPart open(Tab tab) throws IOException {
        return parts.open(tab.part());
    }

    String string(int index) {
        return strings.get(index);
    }

    CellStyle style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : CellStyle.PLAIN;
    }

    LocalDate dayZero() {
        return dayZero;
    }

    /** Whether the program that wrote the workbook left its formulas for a spreadsheet to work out. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
