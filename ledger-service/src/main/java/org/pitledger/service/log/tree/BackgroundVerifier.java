package org.pitledger.service.log.tree;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.Subtree;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Rehashes the log's entries in an endless cycle, since nothing else reads the old ones. While the ledger is halted it
 * runs faster, and one full pass without a fault lifts the halt.
 */
@Component
public class BackgroundVerifier {
    static final int PAGE = 4_096;

    private static final int PAGES_WHILE_HALTED = 100;

    private final LogIntegrity integrity;
    private final StoredTree tree;
    private final JdbcClient database;

    /** Starts at a random page, so that a service that often restarts still checks them all. */
    private long page = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE / 2);

    private long soundPages;

    BackgroundVerifier(LogIntegrity integrity, StoredTree tree, JdbcClient database) {
        this.integrity = integrity;
        this.tree = tree;
        this.database = database;
    }

    /** Checks the next pages. Returns the reason of the halt that it lifted, if any. */
    public synchronized Optional<String> step() throws IOException {
        Optional<String> halt = integrity.haltReason();
        try {
            Checkpoint head = integrity.inspect().checkpoint();
            long pages = (head.size() + PAGE - 1) / PAGE;
            long due = Math.min(pages, halt.isPresent() ? PAGES_WHILE_HALTED : 1);
            for (long done = 0; done < due; done++) {
                page %= pages;
                check(page * PAGE, Math.min(head.size(), (page + 1) * PAGE), head);
                page++;
            }
            soundPages = halt.isPresent() ? soundPages + due : 0;
            if (halt.isPresent() && soundPages >= pages) {
                soundPages = 0;
                integrity.lift();
                return halt;
            }
        } catch (Tampering found) {
            soundPages = 0;
            integrity.halt(found.getMessage());
        }
        return Optional.empty();
    }

    private void check(long start, long end, Checkpoint head) {
        try {
            var growth = new TreeExtension(tree.frontierAt(start));
            StoredEntry.forEach(database, start, end, entry -> {
                entry.requireHash(growth.add(entry.bytes()));
                entry.requireMatchingStream();
            });
            var rehashed = new Checkpoint(head.origin(), end, growth.frontier().root());
            head.verifyGrewFrom(rehashed, tree.consistency(end, head.size()));
            Function<Subtree, @Nullable Hash> stored = tree.read(growth.nodes().keySet());
            if (!growth.nodes().entrySet().stream()
                    .allMatch(node -> node.getValue().equals(stored.apply(node.getKey())))) {
                throw changed(start, end);
            }
        } catch (ProofException e) {
            throw changed(start, end);
        }
    }

    private static Tampering changed(long start, long end) {
        return new Tampering(
                "One of the entries %d to %d, or a stored hash that proves them, was changed in the database."
                        .formatted(start, end - 1));
    }
}
