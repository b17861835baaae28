package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the tables that a problem names. The engine reads no file format itself. */
@FunctionalInterface
public interface TableSource {
    /** The table that a scalar node names, or an {@link InputException} placed at that node. */
    Table read(Node file);

    /** Tables held in memory, each under the name that is its {@link Table#source()}. */
    static TableSource of(Table... tables) {
        Map<String, Table> named = new LinkedHashMap<>();
        for (Table table : tables) {
            if (!table.equals(named.computeIfAbsent(table.source(), name -> table))) {
                throw new IllegalArgumentException("two tables are called '" + table.source() + "'");
            }
        }
        return file -> {
            Table table = named.get(file.text());
            if (table == null) {
                throw InputException.unknown(file.location(), "table", file.text(), named.keySet());
            }
            return table;
        };
    }
}
