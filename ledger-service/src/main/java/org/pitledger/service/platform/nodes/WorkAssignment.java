package org.pitledger.service.platform.nodes;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.pitledger.service.platform.storage.Database;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Which nodes are alive, and which duties fall to this one. While a node joins or dies, two may briefly take the same
 * duty for theirs, so each duty must also guard its own writes.
 */
@Component
public class WorkAssignment extends BackgroundWorker {
    private static final Logger LOG = LoggerFactory.getLogger(WorkAssignment.class);
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(1);

    private final JdbcClient database;
    private final String node;
    private final Set<String> offered = ConcurrentHashMap.newKeySet();
    private volatile Map<String, Set<String>> shares = Map.of();

    WorkAssignment(JdbcClient database, Database storage) {
        super("Reporting to the roster of nodes");
        this.database = database;
        // An embedded database has one node, which need not wait for its own claims to lapse after a crash.
        this.node = storage.isEmbedded() ? "embedded" : UUID.randomUUID().toString();
    }

    /** This node's name among the others. */
    public String node() {
        return node;
    }

    /** Says that this node is able to do a duty. */
    public void offer(String duty) {
        offered.add(duty);
    }

    public boolean isMine(String duty) {
        return mine().contains(duty);
    }

    public int nodes() {
        return shares.size();
    }

    @Override
    public void start() {
        report();
        super.start();
    }

    /** Leaves the roster, so that the others take over at once. */
    @Override
    public void stop() {
        super.stop();
        try {
            database.sql("DELETE FROM node WHERE id = ?").param(node).update();
        } catch (DataAccessException e) {
            LOG.debug("The row will lapse instead.", e);
        }
    }

    /** Around all that asks it. */
    @Override
    public int getPhase() {
        return super.getPhase() - 1;
    }

    @Override
    protected void work() throws InterruptedException {
        report();
        wentWell();
        rest(HEARTBEAT_INTERVAL);
    }

    private Set<String> mine() {
        return shares.getOrDefault(node, Set.of());
    }

    /** Goes by the database's clock alone, since the nodes' may differ. */
    private void report() {
        database.sql("""
                        INSERT INTO node (id, duties, seen_at) VALUES (?, ?, now())
                        ON CONFLICT (id) DO UPDATE SET duties = excluded.duties, seen_at = excluded.seen_at""").param(node).param(offered.toArray(String[]::new)).update();
        database.sql("DELETE FROM node WHERE seen_at < now() - interval '10 seconds'")
                .update();
        Map<String, Set<String>> ableTo = new HashMap<>();
        database.sql("SELECT id, duties FROM node").query(row -> {
            ableTo.put(row.getString(1), Set.of((String[]) row.getArray(2).getArray()));
        });
        Set<String> before = mine();
        shares = WorkShares.of(ableTo);
        if (!mine().equals(before)) {
            LOG.info("This node, one of {}, now has the duties {}.", nodes(), mine());
        }
    }
}
