package org.pitledger.service.log.projections;

import java.util.List;
import java.util.Optional;
import org.pitledger.service.log.tree.LogIntegrity;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;

/** The register, shared by all nodes, of which build of each projection is live, building or retired. */
@Repository
class Generations {

    private static final String SELECT = "SELECT name, generation, layout, state, as_of FROM projection ";

    private final JdbcClient database;
    private final JdbcTemplate scripts;
    private final TransactionTemplate transactions;
    private final LogIntegrity integrity;

    Generations(JdbcClient database, JdbcTemplate scripts, TransactionTemplate transactions, LogIntegrity integrity) {
        this.database = database;
        this.scripts = scripts;
        this.transactions = transactions;
        this.integrity = integrity;
    }

    List<Generation> inUse() {
        return database.sql(SELECT + "WHERE state <> 'retired' ORDER BY generation")
                .query(Generation.class)
                .list();
    }

    Optional<Generation> live(String name) {
        return database.sql(SELECT + "WHERE name = ? AND state = 'live'")
                .param(name)
                .query(Generation.class)
                .optional();
    }

    /** Ensures live tables with this layout. Those of another layout cannot be read, so they retire at once, as do those that a trial finds ahead of its checkpoint. */
    void provide(ProjectionSchema layout) {
        alone(() -> {
            database.sql("""
                            UPDATE projection SET state = 'retired', retired_at = now()
                            WHERE name = ? AND (layout <> ? OR as_of > ?) AND state <> 'retired'""")
                    .params(layout.name(), layout.digest(), integrity.readableSize())
                    .update();
            create(layout, "live");
        });
    }

    /** Starts fresh tables beside the live ones, unless a rebuild is under way. */
    void rebuild(List<ProjectionSchema> layouts) {
        alone(() -> layouts.forEach(layout -> create(layout, "building")));
    }

    /** Swaps a build in once it has caught up with the live one, so that no reader sees the log shrink. */
    void promoteIfCaughtUp(Generation building) {
        alone(() -> {
            int retired = database.sql("""
                            UPDATE projection SET state = 'retired', retired_at = now()
                            WHERE name = ? AND state = 'live'
                              AND as_of <= (SELECT as_of FROM projection WHERE generation = ? AND state = 'building')""")
                    .params(building.name(), building.generation())
                    .update();
            if (retired > 0) {
                database.sql("UPDATE projection SET state = 'live' WHERE generation = ?")
                        .param(building.generation())
                        .update();
            }
        });
    }

    /** Waits a minute after retirement, for the readers that had already chosen those tables. */
    void dropRetired() {
        List<Generation> retired = database.sql(SELECT + "WHERE retired_at < now() - interval '1 minute'")
                .query(Generation.class)
                .list();
        for (Generation generation : retired) {
            alone(() -> {
                scripts.execute("DROP SCHEMA IF EXISTS " + generation.quotedSchema() + " CASCADE");
                database.sql("DELETE FROM processor_token WHERE processorName = ?")
                        .param(generation.id())
                        .update();
                database.sql("DELETE FROM projection WHERE generation = ?")
                        .param(generation.generation())
                        .update();
            });
        }
    }

    /** Sets the search path: for the rest of the transaction, unqualified table names mean this generation's. */
    void enter(Generation generation) {
        database.sql("SELECT set_config('search_path', ? || ', ' || current_setting('search_path'), true)")
                .param(generation.quotedSchema())
                .query(String.class)
                .single();
    }

    /** Advances a generation's watermark, and fails if that would skip or repeat an entry. */
    void advance(Generation generation, long from, long to) {
        int moved = database.sql("UPDATE projection SET as_of = ? WHERE generation = ? AND as_of = ?")
                .params(to, generation.generation(), from)
                .update();
        if (moved == 0) {
            throw new IllegalStateException(
                    "%s does not stand at entry %d; rebuild it.".formatted(generation.id(), from));
        }
    }

    private void create(ProjectionSchema layout, String state) {
        database.sql("""
                        INSERT INTO projection (name, layout, state)
                        SELECT :name, :layout, :state
                        WHERE NOT EXISTS (SELECT FROM projection WHERE name = :name AND state = :state)
                        RETURNING name, generation, layout, state, as_of""")
                .param("name", layout.name())
                .param("layout", layout.digest())
                .param("state", state)
                .query(Generation.class)
                .optional()
                .ifPresent(generation -> {
                    scripts.execute("CREATE SCHEMA " + generation.quotedSchema());
                    enter(generation);
                    scripts.execute(layout.sql());
                });
    }

    private void alone(Runnable change) {
        transactions.executeWithoutResult(transaction -> {
            scripts.execute("SELECT pg_advisory_xact_lock('projection'::regclass::oid::bigint)");
            change.run();
        });
    }
}
