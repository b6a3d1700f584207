package org.pitledger.service.accounting.pages;

import java.util.SortedSet;

/** The tables and games that a form offers. */
public record RoomChoices(SortedSet<String> tables, SortedSet<String> games) {

    void add(String table, String game) {
        tables.add(table);
        games.add(game);
    }

    /** Ids are case-sensitive, but someone who types t07 means T07. */
    String tableCalled(String typed) {
        return tables.contains(typed)
                ? typed
                : tables.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
    }
}
