package org.pitledger.service.log.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EntryWriter;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The database's superuser, with a backup of the log's tables, at work behind the service's back. */
public final class Insider {
    private final TestLedger ledger;

    public Insider(TestLedger ledger) {
        this.ledger = ledger;
    }

    /** Runs the statements in one transaction, with the triggers off. */
    public void run(String statements) {
        new JdbcTemplate(ledger.superuser().connections())
                .execute("SET session_replication_role = replica; SELECT FROM log_head FOR UPDATE; " + statements);
    }

    public void backUp() {
        run("""
                DROP SCHEMA IF EXISTS backup CASCADE; CREATE SCHEMA backup;
                CREATE TABLE backup.log_entry AS TABLE log_entry;
                CREATE TABLE backup.log_node AS TABLE log_node;
                CREATE TABLE backup.log_head AS TABLE log_head""");
    }

    public void putBack() {
        run("""
                DELETE FROM log_entry; INSERT INTO log_entry TABLE backup.log_entry;
                DELETE FROM log_node; INSERT INTO log_node TABLE backup.log_node;
                UPDATE log_head SET (origin, size, frontier, seal) = (SELECT origin, size, frontier, seal FROM backup.log_head)""");
    }

    public void edit(long index, String from, String to) {
        run(
                "UPDATE log_entry SET entry = convert_to(replace(convert_from(entry, 'UTF8'), '%s', '%s'), 'UTF8') WHERE index = %d"
                        .formatted(from, to, index));
    }

    /** The statement that adds a well-formed opening of the round {@code forged}. */
    public static String forgedEntry(long index) {
        Event opening = Hands.round("forged").events().get(0);
        String bytes = HexFormat.of()
                .formatHex(EntryWriter.write(
                        new Entry(index, Instant.parse("2026-03-08T05:14:06Z"), "owner", opening, null)));
        return "INSERT INTO log_entry VALUES (%d, 'forged', 0, '\\x%s', sha256('\\x00%2$s'))".formatted(index, bytes);
    }

    public long indexOf(String stream, int seq) {
        return ledger.asSuperuser()
                .sql("SELECT index FROM log_entry WHERE stream = ? AND seq = ?")
                .params(stream, seq)
                .query(Long.class)
                .single();
    }

    /** As the operator, who also has the key and the data folder: seals whatever is there, and forgets what was signed. */
    public void sealAgain() throws IOException {
        LogKey key = LogKey.in(ledger.folder());
        JdbcClient database = ledger.asSuperuser();
        new SealedLog(database, key).append(LogHead.of(key.verifierKey().name(), TreeRebuild.in(database)), List.of());
        Files.delete(ledger.folder().resolve(KeptCheckpoint.FILE));
    }
}
