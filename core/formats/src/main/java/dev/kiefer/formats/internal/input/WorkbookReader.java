package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads a table from the sheets of an XLSX workbook that the user named, or else from the likeliest, with a note on the rest. */
final class WorkbookReader {
    /** Among equals, the first sheet is taken. */
    private static final Comparator<Glance> LIKELIER = Comparator.<Glance, Boolean>comparing(
                    glance -> glance.factors() > 0 && glance.hasRows())
            .thenComparing(glance -> !glance.tab().isHidden())
            .thenComparing(Glance::factors)
            .thenComparing(Glance::results)
            .thenComparing(glance -> glance.hasRows() && glance.columns() > 1)
            .thenComparing(Glance::hasRows);

    private final FileContent file;
    private final Vocabulary vocabulary;
    private final Workbook workbook;

    /**
     * What the top of a sheet shows.
     *
     * @param factors how many of the problem's factors head a column
     * @param results how many of its responses head a column that has something in it
     * @param holdsNumbers whether it has a table of numbers, under whatever headings
     */
    private record Glance(
            Workbook.Tab tab, int factors, long results, int columns, boolean hasRows, boolean holdsNumbers) {
        boolean isLike(Glance other) {
            return hasRows && factors == other.factors && results >= other.results;
        }
    }

    private WorkbookReader(FileContent file, Vocabulary vocabulary, Workbook workbook) {
        this.file = file;
        this.vocabulary = vocabulary;
        this.workbook = workbook;
    }

    /** {@code sheets} is as in {@link TableName}. */
    static Table read(FileContent file, String sheets, Vocabulary vocabulary) {
        try (ZipFile archive = ZipFile.builder().setByteArray(file.bytes()).get()) {
            return new WorkbookReader(file, vocabulary, new Workbook(file, new WorkbookParts(file, archive)))
                    .read(sheets);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Damage shows as many kinds of unchecked exception: from the archive, a number or an index.
            throw WorkbookParts.damaged(file);
        }
    }

    private Table read(String sheets) throws IOException {
        String source = sheets.isEmpty() ? file.name() : file.name() + "#" + sheets;
        boolean wantsAll =
                sheets.equalsIgnoreCase(TableName.ALL) && find(sheets).isEmpty();
        if (!sheets.isEmpty() && !wantsAll) {
            return stack(source, named(sheets), List.of());
        }
        List<Glance> glances = glances();
        Glance best = glances.stream().max(LIKELIER).orElseThrow(() -> TableReader.empty(file));
        List<Glance> taken = glances.stream()
                .filter(glance -> glance.equals(best)
                        || (wantsAll && glance.isLike(best) && !glance.tab().isHidden()))
                .toList();
        List<Glance> left = glances.stream()
                .filter(glance -> !taken.contains(glance))
                .filter(glance -> glance.holdsNumbers()
                        || (glance.hasRows() && glance.factors() == best.factors() && best.factors() > 0))
                .toList();
        return stack(source, taken.stream().map(Glance::tab).toList(), notes(best, taken, left));
    }

    private List<Glance> glances() throws IOException {
        List<Glance> glances = new ArrayList<>();
        for (Workbook.Tab tab : workbook.tabs()) {
            Grid top = open(tab, Header.DEPTH).grid();
            if (top.rows() > 0) {
                glances.add(glance(tab, top));
            }
        }
        return glances;
    }

    private Glance glance(Workbook.Tab tab, Grid top) {
        Header header = Header.find(top, vocabulary.factors());
        Body body = new Body(top, header.row(), vocabulary);
        long results = Arrays.stream(body.usedColumns())
                .filter(column -> vocabulary.isResponse(body.heading(column)))
                .filter(column -> body.rowsWhere(row -> vocabulary.isValue(body.cell(row, column)))
                        .findAny()
                        .isPresent())
                .count();
        boolean holdsNumbers =
                IntStream.range(0, top.rows()).filter(top::holdsNumbers).count() > 1;
        return new Glance(tab, header.matches(), results, header.names(), body.rows() > 0, holdsNumbers);
    }

    private List<String> notes(Glance best, List<Glance> taken, List<Glance> left) {
        if (left.isEmpty() && !best.tab().isHidden()) {
            return List.of();
        }
        String note = "In " + file.name() + ", " + (left.isEmpty() ? "" : "only ") + describe(taken)
                + (taken.size() == 1 ? " was read" : " were read");
        if (left.isEmpty()) {
            return List.of(note + ".");
        }
        String other = left.get(0).tab().name();
        boolean canJoin = left.get(0).isLike(best) && taken.size() == 1;
        return List.of(note + ", and not " + describe(left) + ". To choose a sheet, name it as in \"" + file.name()
                + "#" + other + "\""
                + (canJoin ? ", or \"" + file.name() + "#" + best.tab().name() + "," + other + "\" for both." : "."));
    }

    private static String describe(List<Glance> sheets) {
        return (sheets.size() == 1 ? "the sheet " : "the sheets ")
                + Body.list(sheets.stream()
                        .map(glance ->
                                "'" + glance.tab().name() + "'" + (glance.tab().isHidden() ? " (hidden)" : ""))
                        .toList());
    }

    /** The sheets in a list that is parted by commas. A name may hold commas itself, so the longest that fits is taken. */
    private List<Workbook.Tab> named(String list) {
        List<String> pieces = List.of(list.split(",", -1));
        Set<Workbook.Tab> tabs = new LinkedHashSet<>();
        for (int start = 0, end; start < pieces.size(); start = end) {
            end = pieces.size();
            while (end > start + 1
                    && find(String.join(",", pieces.subList(start, end))).isEmpty()) {
                end--;
            }
            String name = String.join(",", pieces.subList(start, end));
            tabs.add(find(name).orElseThrow(() -> unknown(name)));
        }
        return List.copyOf(tabs);
    }

    private Optional<Workbook.Tab> find(String name) {
        return workbook.tabs().stream()
                .filter(tab -> plain(tab.name()).equalsIgnoreCase(plain(name)))
                .findFirst();
    }

    private static String plain(String name) {
        return Typography.plainSpaces(name).strip();
    }

    private InputException unknown(String name) {
        return new InputException(
                InputException.Kind.UNKNOWN_NAME,
                file.line(0),
                "the workbook has no sheet '" + name.strip() + "'",
                "It has "
                        + Body.list(workbook.tabs().stream()
                                .map(tab -> "'" + tab.name() + "'")
                                .toList()) + ". Put quotes around a name with a space in it.");
    }

    private Worksheet open(Workbook.Tab tab, int mostRows) throws IOException {
        boolean isAlone = workbook.tabs().size() == 1;
        return new Worksheet(
                workbook,
                tab,
                isAlone ? file : new FileContent(file.name() + "#" + tab.name(), file.bytes()),
                mostRows);
    }

    private Table stack(String source, List<Workbook.Tab> tabs, List<String> notes) throws IOException {
        List<Table> tables = new ArrayList<>();
        List<Grid> grids = new ArrayList<>();
        for (Workbook.Tab tab : tabs) {
            Worksheet sheet = open(tab, Integer.MAX_VALUE);
            grids.add(sheet.grid());
            Grid.checkTogether(grids, file.line(0));
            tables.add(sheet.table(vocabulary));
        }
        return new StackedTable(source, tables, notes);
    }
}
