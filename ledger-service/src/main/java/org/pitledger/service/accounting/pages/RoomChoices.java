package org.pitledger.service.accounting.pages;

import java.util.SortedSet;

/** The tables and games that a report's filter offers. */
public record RoomChoices(SortedSet<String> tables, SortedSet<String> games) {

    void add(String table, String game) {
        tables.add(table);
        games.add(game);
    }
}
