package org.pitledger.replay.audit;

import org.jspecify.annotations.Nullable;
import org.pitledger.replay.terminal.Counts;
import org.pitledger.replay.terminal.ExitStatus;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.Refusal;

/** Checks what the entries say. Its findings count only if the entries turn out to be the signed ones. */
final class Contents {
    private final Findings findings = new Findings();
    private final Agenda agenda = new Agenda();
    private final Secrets secrets = new Secrets();
    private final SignedDays signedDays = new SignedDays(findings);
    private final LogSource source;
    private final @Nullable Claims claims;
    private final Recount recount;
    private boolean stopped;

    Contents(LogSource source, @Nullable Claims claims) {
        this.source = source;
        this.claims = claims;
        this.recount =
                new Recount(source.outline().corrected(), claims == null ? Rows.IGNORED : claims.rows(), findings);
        signedDays.schedule(source.outline().signedDays(), agenda, recount);
        if (claims != null) {
            claims.schedule(agenda, recount);
        }
        agenda.reach(0);
    }

    /** After an entry that no ledger takes there is nothing sure to compare, so the rest is only hashed. */
    void take(LogLine line) {
        if (stopped) {
            return;
        }
        try {
            secrets.take(line);
            recount.take(line);
            signedDays.take(line);
            agenda.reach(line.index() + 1);
        } catch (Refusal refusal) {
            stopped = true;
            findings.fault("Entry %d breaks the ledger's rules, so the replay stops there: %s."
                    .formatted(line.index(), refusal.getMessage()));
        } catch (Failure failure) {
            stopped = true;
            findings.obstructed(failure);
        }
    }

    /** Adds its findings, and gives the exit status that the verdicts call for. */
    ExitStatus finish(Findings all) {
        if (!stopped) {
            recount.finish();
            secrets.finish(source.time(), findings);
            signedDays.finish();
            recount.totals().inWords().lines().forEach(findings::confirm);
            if (recount.totals().exitStatus() != ExitStatus.FINE) {
                findings.note("replay verify lists the rounds that need attention.");
            }
            long size = source.checkpoint().size();
            if (claims != null) {
                claims.sizes().stream()
                        .filter(asOf -> asOf > size)
                        .findFirst()
                        .ifPresent(asOf -> findings.fault("The service reports on %s entries, but only %s are signed."
                                .formatted(Counts.of(asOf), Counts.of(size))));
                findings.addAll(claims.finish());
            }
        }
        all.addAll(findings);
        return recount.totals().exitStatus();
    }
}
