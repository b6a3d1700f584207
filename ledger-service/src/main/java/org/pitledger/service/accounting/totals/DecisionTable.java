package org.pitledger.service.accounting.totals;

import java.time.LocalDate;
import java.util.List;
import org.pitledger.schemas.events.AccountingFact;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.schemas.json.EntryWriter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The entries that sign off a day or set the thresholds. */
@Repository
class DecisionTable {

    private final JdbcTemplate database;

    DecisionTable(JdbcTemplate database) {
        this.database = database;
    }

    void add(List<Entry> entries) {
        for (Entry entry : entries) {
            if (entry.event().fact() instanceof AccountingFact fact) {
                LocalDate day = fact instanceof DaySigned signed ? signed.day() : null;
                database.update("INSERT INTO decision VALUES (?, ?, ?)", entry.index(), day, EntryWriter.write(entry));
            }
        }
    }

    List<Entry> signings(LocalDate from, LocalDate to) {
        return entries("day BETWEEN ? AND ?", from, to);
    }

    List<Entry> thresholds() {
        return entries("day IS NULL");
    }

    private List<Entry> entries(String condition, Object... values) {
        return database.query(
                "SELECT entry FROM decision WHERE " + condition,
                (row, number) -> EntryReader.read(row.getBytes(1)),
                values);
    }
}
