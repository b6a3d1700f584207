package org.pitledger.service.log.projections;

import static java.util.Objects.requireNonNull;

import java.util.function.LongFunction;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Reads a projection's live tables as they stood at one size of the log. */
@Component
public class ProjectionReader {

    private final Generations generations;
    private final TransactionTemplate snapshot;

    ProjectionReader(Generations generations, PlatformTransactionManager transactions) {
        this.generations = generations;
        this.snapshot = new TransactionTemplate(transactions);
        snapshot.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        snapshot.setReadOnly(true);
    }

    /** The queries find the tables under their plain names, and are told how many entries those cover. */
    public <T> T read(String projection, LongFunction<T> queries) {
        return requireNonNull(snapshot.execute(transaction -> {
            Generation live = generations.live(projection).orElseThrow();
            generations.enter(live);
            return queries.apply(live.asOf());
        }));
    }
}
