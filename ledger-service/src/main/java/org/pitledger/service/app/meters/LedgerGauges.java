package org.pitledger.service.app.meters;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.projections.ProjectionProgress;
import org.pitledger.service.platform.nodes.WorkAssignment;
import org.pitledger.service.platform.storage.CachedReading;
import org.pitledger.service.rounds.verdicts.VerdictTotals;
import org.pitledger.service.rounds.verdicts.VerdictTotals.Total;
import org.springframework.stereotype.Component;

/** The state of the whole ledger. It is read from the database, so every node shows it and no rebuild counts twice. */
@Component
class LedgerGauges {
    LedgerGauges(
            MeterRegistry registry,
            Log log,
            ProjectionProgress projections,
            VerdictTotals totals,
            WorkAssignment assignment) {
        var state = new CachedReading<>(() -> {
            long size = log.size();
            return new State(size, projections.lags(size), totals.read());
        });
        state.gauge("pitledger.log.entries", "Entries in the log", State::size).register(registry);
        for (String name : projections.names()) {
            state.gauge(
                            "pitledger.projection.lag.entries",
                            "Entries that a projection's live tables lack",
                            now -> now.lags().getOrDefault(name, now.size()))
                    .tag("projection", name)
                    .register(registry);
        }
        addVerdicts(state, registry);
        Gauge.builder(
                        "pitledger.projections.stalled",
                        () -> projections.stalled().size())
                .description("Projections that keep failing on this node")
                .register(registry);
        Gauge.builder("pitledger.nodes", assignment::nodes)
                .description("Nodes that are alive on this database")
                .register(registry);
    }

    private static void addVerdicts(CachedReading<State> state, MeterRegistry registry) {
        for (Verdict verdict : Verdict.values()) {
            state.gauge(
                            "pitledger.rounds",
                            "The tables' rounds by verdict",
                            now -> now.total(verdict).rounds())
                    .tag("verdict", verdict.id())
                    .register(registry);
        }
        // Ended rounds only: what an open one is owed could reveal its live cards.
        String mispaid = "Cents by which players were overpaid or underpaid, in all";
        state.gauge(
                        "pitledger.mispaid.cents",
                        mispaid,
                        now -> now.total(Verdict.MISPAID).overpaidCents())
                .tag("direction", "overpaid")
                .register(registry);
        state.gauge(
                        "pitledger.mispaid.cents",
                        mispaid,
                        now -> now.total(Verdict.MISPAID).underpaidCents())
                .tag("direction", "underpaid")
                .register(registry);
    }

    private record State(long size, Map<String, Long> lags, Map<Verdict, Total> totals) {
        Total total(Verdict verdict) {
            return totals.getOrDefault(verdict, Total.NONE);
        }
    }
}
